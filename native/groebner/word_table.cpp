#include "groebner/word_table.h"

#include <algorithm>
#include <array>
#include <bit>

#include "core/error.h"
#include "core/prefetch.h"

namespace conche::f4 {
namespace {

constexpr std::size_t maxKeys = std::size_t{1} << 30;
constexpr std::size_t lookAhead = 32;

template <class Count>
bool equalKeys(const Word* a, const Word* b, Count words) {
  Word difference = 0;
  for (std::size_t i = 0; i < words; ++i) {
    difference |= a[i] ^ b[i];
  }
  return difference == 0;
}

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
  if (keys_.size() < needed * words_) {
    keys_.resize(std::max<std::size_t>(needed, 40) * words_);
  }
  if (3 * needed <= slots_.size()) {
    return;
  }
  if (needed > maxKeys) {
    fail(ErrorCode::Limit, "The computation needs a matrix with more than 2^30 columns.");
  }
  slots_ = Buffer<std::uint32_t>();
  // A small table grows in larger steps, since its room costs less than filling it again.
  slots_.resize(std::bit_ceil(std::max<std::size_t>((needed < 4096 ? 8 : 3) * needed, 128)));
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
  while (slots_[slot] != 0 && !equalKeys(wanted, key(slots_[slot] - 1), words_)) {
    slot = (slot + 1) & (slots_.size() - 1);
  }
  return slots_[slot] - 1;
}

std::uint32_t WordTable::insert(const Word* key) {
  std::uint32_t index = 0;
  insertAll(key, 1, &index);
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
    std::array<std::uint32_t, lookAhead> firstSlots;
    for (std::size_t first = 0; first < count; first += lookAhead) {
      // The sums are written where they would go. This pass has no branches, so its cache misses
      // overlap.
      const std::size_t length = std::min(lookAhead, count - first);
      Word* sums = stored + size * words;
      for (std::size_t k = 0; k < length; ++k) {
        for (std::size_t i = 0; i < words; ++i) {
          sums[k * words + i] = factor[i] + keys[(first + k) * words + i];
        }
        firstSlots[k] = static_cast<std::uint32_t>(hashOf(sums + k * words, words) >> shift);
        prefetch(slots + firstSlots[k]);
      }
      for (std::size_t k = 0; k < length; ++k) {
        prefetch(stored + (std::max(slots[firstSlots[k]], 1U) - 1) * words);
      }
      for (std::size_t k = 0; k < length; ++k) {
        const Word* sum = sums + k * words;
        std::size_t slot = firstSlots[k];
        while (slots[slot] != 0 && !equalKeys(sum, stored + (slots[slot] - 1) * words, words)) {
          slot = (slot + 1) & slotMask;
        }
        if (slots[slot] == 0) {
          for (std::size_t i = 0; i < words; ++i) {
            stored[size * words + i] = sum[i];
          }
          slots[slot] = ++size;
        }
        indices[first + k] = slots[slot] - 1;
      }
    }
    size_ = size;
  });
}

}  // namespace conche::f4
