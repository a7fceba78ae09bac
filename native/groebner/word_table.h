#pragma once

#include <cstdint>

#include "core/memory.h"
#include "groebner/monomial_layout.h"

namespace conche::f4 {

// Numbers keys of a fixed number of words 0, 1, 2, ... in the order in which they first come.
class WordTable {
 public:
  explicit WordTable(std::size_t words) : words_(words) {}

  std::uint32_t size() const { return size_; }
  const Word* key(std::uint32_t index) const { return keys_.data() + index * words_; }
  void clear();

  // UINT32_MAX for a key that is absent.
  std::uint32_t find(const Word* key) const;
  std::uint32_t insert(const Word* key);
  void insertAll(const Word* keys, std::size_t count, std::uint32_t* indices) {
    insertSums(zero_.data(), keys, count, indices);
  }
  // Inserts `factor` plus each of `count` keys, and writes their numbers.
  void insertSums(const Word* factor, const Word* keys, std::size_t count, std::uint32_t* indices);

 private:
  void reserve(std::size_t more);

  std::size_t words_;
  std::uint32_t size_ = 0;
  unsigned shift_ = 64;
  Buffer<Word> keys_;
  Buffer<std::uint32_t> slots_;  // A key's number plus 1, or 0.
  Buffer<Word> zero_ = Buffer<Word>(words_);
};

}  // namespace conche::f4
