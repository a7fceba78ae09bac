#pragma once

#include "core/control.h"
#include "groebner/basis_shape.h"
#include "groebner/pair_queue.h"
#include "groebner/word_table.h"

namespace conche::f4 {

struct SymbolicMatrix {
  modular::BlockMatrix matrix;  // A row's source is its element.
  Buffer<Word> freeMonomials;
};

// Symbolic preprocessing. A block is a family times a monomial, so that product is formed once for
// all the rows that it serves.
class MatrixBuilder {
 public:
  MatrixBuilder(const BasisShape& basis, const Control& control);

  // The targets span the pairs' S-polynomials modulo the reducers, and ascend by lead.
  SymbolicMatrix forPairs(std::span<const Pair> pairs);
  // The targets are the elements' tails.
  SymbolicMatrix forTails(std::span<const std::uint32_t> elements);

 private:
  void begin();
  // The element times the monomial that moves its lead to this column, or times 1 for `none`.
  modular::BlockMatrix::Row makeRow(std::uint32_t element, std::uint32_t column);
  SymbolicMatrix addReducersAndFinish();

  const BasisShape& basis_;
  const MonomialLayout& layout_;
  const Control& control_;
  modular::BlockMatrix matrix_;
  WordTable columns_;
  WordTable blocks_;                   // Keyed by the multiplier and the family.
  Buffer<std::uint32_t> blockStarts_;  // From where on each block's columns are known.
  Buffer<Word> blockKey_;
};

}  // namespace conche::f4
