#include "groebner/matrix_builder.h"

#include <algorithm>

namespace conche::f4 {

using modular::BlockMatrix;

MatrixBuilder::MatrixBuilder(const BasisShape& basis, const Control& control)
    : basis_(basis),
      layout_(basis.layout()),
      control_(control),
      columns_(layout_.words()),
      blocks_(layout_.words() + 1),
      blockKey_(layout_.words() + 1) {}

void MatrixBuilder::begin() {
  matrix_ = {};
  columns_.clear();
  blocks_.clear();
  blockStarts_.clear();
}

SymbolicMatrix MatrixBuilder::forPairs(std::span<const Pair> pairs) {
  begin();
  const std::size_t words = layout_.words();
  Buffer<std::pair<std::uint32_t, std::uint32_t>> halves;
  Buffer<Word> lcm(words);
  for (const Pair& pair : pairs) {
    if (pair.second != none) {
      layout_.lcm(basis_.lead(pair.first), basis_.lead(pair.second), lcm.data());
      const std::uint32_t column = columns_.insert(lcm.data());
      halves.emplace_back(column, pair.first);
      halves.emplace_back(column, pair.second);
    }
  }
  std::sort(halves.begin(), halves.end(), [&](const auto& a, const auto& b) {
    return a.first == b.first
               ? a.second < b.second
               : layout_.greater(columns_.key(b.first), columns_.key(a.first), words);
  });
  halves.erase(std::unique(halves.begin(), halves.end()), halves.end());

  for (const Pair& pair : pairs) {
    if (pair.second == none) {
      matrix_.targets.push_back(makeRow(pair.first, columns_.insert(basis_.lead(pair.first))));
    }
  }
  for (std::size_t i = 0; i < halves.size(); ++i) {
    const auto [column, element] = halves[i];
    const bool firstOfColumn = i == 0 || halves[i - 1].first != column;
    (firstOfColumn ? matrix_.reducers : matrix_.targets).push_back(makeRow(element, column));
  }
  return addReducersAndFinish();
}

SymbolicMatrix MatrixBuilder::forTails(std::span<const std::uint32_t> elements) {
  begin();
  for (const std::uint32_t element : elements) {
    matrix_.targets.push_back(makeRow(element, none));
  }
  return addReducersAndFinish();
}

BlockMatrix::Row MatrixBuilder::makeRow(std::uint32_t element, std::uint32_t column) {
  const std::size_t words = layout_.words();
  const auto [family, start, sugar] = basis_.element(element);
  for (std::size_t i = 0; i < words; ++i) {
    blockKey_[i] = column == none ? 0 : columns_.key(column)[i] - basis_.lead(element)[i];
  }
  blockKey_[words] = family;
  const std::uint32_t block = blocks_.insert(blockKey_.data());
  if (block == matrix_.blocks.size()) {
    const std::uint32_t end = basis_.supportSize(family);
    matrix_.blocks.push_back({matrix_.columns.size(), end});
    matrix_.columns.resize(matrix_.columns.size() + end, none);
    blockStarts_.push_back(end);
  }
  if (start < blockStarts_[block]) {
    control_.check();
    columns_.insertSums(blockKey_.data(), basis_.support(family) + start * words,
                        blockStarts_[block] - start,
                        &matrix_.columns[matrix_.blocks[block].offset + start]);
    blockStarts_[block] = start;
  }
  return {block, start, element, column};
}

SymbolicMatrix MatrixBuilder::addReducersAndFinish() {
  // The columns of the pairs' lcms came first, and have their reducers.
  Buffer<std::uint32_t> freeColumns;
  for (auto column = static_cast<std::uint32_t>(matrix_.reducers.size()); column < columns_.size();
       ++column) {
    if (column % 256 == 0) {
      control_.check();
    }
    layout_.requireNoOverflow(columns_.key(column));
    const std::uint32_t reducer = basis_.findReducer(columns_.key(column));
    if (reducer == none) {
      freeColumns.push_back(column);
    } else {
      matrix_.reducers.push_back(makeRow(reducer, column));
    }
  }
  withWordCount(layout_.words(), [&](auto words) {
    std::sort(freeColumns.begin(), freeColumns.end(), [&](std::uint32_t a, std::uint32_t b) {
      return layout_.greater(columns_.key(a), columns_.key(b), words);
    });
  });
  Buffer<Word> freeMonomials(freeColumns.size() * layout_.words());
  for (std::size_t i = 0; i < freeColumns.size(); ++i) {
    std::copy_n(columns_.key(freeColumns[i]), layout_.words(), &freeMonomials[i * layout_.words()]);
  }
  matrix_.columnCount = columns_.size();
  modular::arrange(matrix_, freeColumns);
  return {std::move(matrix_), std::move(freeMonomials)};
}

}  // namespace conche::f4
