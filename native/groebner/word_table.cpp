#include "groebner/word_table.h"

#include <algorithm>
#include <bit>

#include "core/error.h"

namespace conche::f4 {
namespace {

constexpr std::size_t maxKeys = std::size_t{1} << 31;

template <class Count>
Word hashOf(const Word* key, Count words) {
  Word hash = 0;
  for (std::size_t i = 0; i < words; ++i) {
    hash = (hash ^ key[i]) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 29;
  }
  return hash * 0xbf58476d1ce4e5b9;
}

}  // namespace

void WordTable::clear() {
  // A table that one large matrix grew must not slow down all the small ones after it.
  if (slots_.size() > 64 * (std::size_t{size_} + 64)) {
    slots_.clear();
  }
  std::fill(slots_.begin(), slots_.end(), 0);
  size_ = 0;
}

void WordTable::reserve(std::size_t more) {
  const std::size_t needed = size_ + more;
  if (3 * needed <= slots_.size()) {
    return;
  }
  if (needed > maxKeys) {
    fail(ErrorCode::Limit, "The computation needs a matrix with more than 2^31 columns.");
  }
  slots_.assign(std::bit_ceil(3 * needed + 64), 0);
  keys_.resize((slots_.size() / 3 + 1) * words_);
  shift_ = 64 - std::countr_zero(slots_.size());
  for (std::uint32_t index = 0; index < size_; ++index) {
    std::size_t slot = hashOf(key(index), words_) >> shift_;
    while (slots_[slot] != 0) {
      slot = (slot + 1) & (slots_.size() - 1);
    }
    slots_[slot] = index + 1;
  }
}

std::uint32_t WordTable::find(const Word* wanted) const {
  if (size_ == 0) {
    return UINT32_MAX;
  }
  std::size_t slot = hashOf(wanted, words_) >> shift_;
  while (slots_[slot] != 0 && !std::equal(wanted, wanted + words_, key(slots_[slot] - 1))) {
    slot = (slot + 1) & (slots_.size() - 1);
  }
  return slots_[slot] - 1;
}

std::uint32_t WordTable::insert(const Word* key) {
  std::uint32_t index = 0;
  insertSums(zero_.data(), key, 1, &index);
  return index;
}

void WordTable::insertSums(const Word* factor, const Word* keys, std::size_t count,
                           std::uint32_t* indices) {
  reserve(count);
  withWordCount(words_, [&](auto words) {
    const std::size_t slotMask = slots_.size() - 1;
    const unsigned shift = shift_;
    std::uint32_t* slots = slots_.data();
    Word* stored = keys_.data();
    std::uint32_t size = size_;
    for (std::size_t k = 0; k < count; ++k) {
      // The sum is written where it would go, and stays if it is new.
      Word* sum = stored + size * words;
      for (std::size_t i = 0; i < words; ++i) {
        sum[i] = factor[i] + keys[k * words + i];
      }
      std::size_t slot = hashOf(sum, words) >> shift;
      for (; slots[slot] != 0; slot = (slot + 1) & slotMask) {
        const Word* other = stored + (slots[slot] - 1) * words;
        Word difference = 0;
        for (std::size_t i = 0; i < words; ++i) {
          difference |= sum[i] ^ other[i];
        }
        if (difference == 0) {
          break;
        }
      }
      if (slots[slot] == 0) {
        slots[slot] = ++size;
      }
      indices[k] = slots[slot] - 1;
    }
    size_ = size;
  });
}

}  // namespace conche::f4
