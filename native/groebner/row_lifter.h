#pragma once

#include <span>
#include <vector>

#include "core/control.h"
#include "groebner/lifted_row.h"

namespace conche {

class Crt;

// Finds rows of fractions from their residues. It is fastest when the entries of a row, and
// neighbouring rows, share their denominators, and when the easy rows come first.
//
// A fraction is accepted once it fits the modulus with 26 bits to spare. That is no proof: check
// the result modulo a fresh prime, and start again if it fails.
class RowLifter {
 public:
  explicit RowLifter(std::span<const std::size_t> rowLengths);

  // The residues, in [0, prime), of all rows one after another. Primes are distinct and below 2^31.
  void addImage(std::uint32_t prime, std::span<const std::uint32_t> residues);

  // Whether every row is known. Cheap enough to call after every image.
  bool tryReconstruct(Control& control);

  std::size_t rowsKnown() const { return firstOpen_; }
  // Once all are known; from any thread.
  const LiftedRow& row(std::size_t index) const { return rows_[index].known; }

 private:
  struct Row {
    std::size_t length;
    std::vector<Buffer<std::uint32_t>> images;  // Dropped once the row is known.
    LiftedRow known;
  };
  class Attempt;

  std::vector<std::uint32_t> primes_;
  std::vector<Row> rows_;
  std::size_t firstOpen_ = 0;
  std::size_t nextAttempt_ = 1;
  std::size_t nextLatticeAttempt_ = 6;
  Integer guess_{1};
};

}  // namespace conche
