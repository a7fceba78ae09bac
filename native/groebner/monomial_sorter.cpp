#include "groebner/monomial_sorter.h"

#include <algorithm>
#include <array>
#include <utility>

namespace conche::f4 {
namespace {

constexpr std::uint32_t longestComparedRange = 24;

}  // namespace

std::span<const std::uint32_t> MonomialSorter::descending(const MonomialLayout& layout,
                                                          const Word* monomials,
                                                          std::uint32_t count,
                                                          const Control& control) {
  const std::size_t words = layout.words();
  entries_.resize(count);
  spare_.resize(count);
  for (std::uint32_t i = 0; i < count; ++i) {
    entries_[i].index = i;
  }
  open_.assign(1, {0, count, 0});
  while (!open_.empty()) {
    const Range range = open_.back();
    open_.pop_back();
    const auto entries = std::span(entries_).subspan(range.begin, range.end - range.begin);
    const std::size_t word = range.byte / sizeof(Word);
    if (range.byte % sizeof(Word) == 0) {
      for (Entry& entry : entries) {
        entry.key = ~layout.sortKey(monomials[entry.index * words + word], word);
      }
    }
    if (entries.size() > longestComparedRange) {
      control.check();
      split(range);
      continue;
    }
    std::sort(entries.begin(), entries.end(), [&](const Entry& a, const Entry& b) {
      return a.key != b.key
                 ? a.key < b.key
                 : layout.greater(monomials + a.index * words, monomials + b.index * words, words);
    });
  }
  order_.resize(count);
  std::transform(entries_.begin(), entries_.end(), order_.begin(),
                 [](const Entry& entry) { return entry.index; });
  return order_;
}

void MonomialSorter::split(const Range& range) {
  const auto entries = std::span(entries_).subspan(range.begin, range.end - range.begin);
  const std::size_t shift = 56 - 8 * (range.byte % sizeof(Word));
  std::array<std::uint32_t, 256> places{};
  std::uint8_t lowest = UINT8_MAX;
  std::uint8_t highest = 0;
  for (const Entry& entry : entries) {
    const auto digit = static_cast<std::uint8_t>(entry.key >> shift);
    ++places[digit];
    lowest = std::min(lowest, digit);
    highest = std::max(highest, digit);
  }
  std::uint32_t begin = range.begin;
  for (std::size_t digit = lowest; digit <= highest; ++digit) {
    const std::uint32_t size = std::exchange(places[digit], begin);
    if (size > 1) {
      open_.push_back({begin, begin + size, range.byte + 1});
    }
    begin += size;
  }
  if (lowest != highest) {
    for (const Entry& entry : entries) {
      spare_[places[static_cast<std::uint8_t>(entry.key >> shift)]++] = entry;
    }
    std::copy_n(&spare_[range.begin], entries.size(), entries.begin());
  }
}

}  // namespace conche::f4
