#include "linalg/modular/block_matrix.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace conche::modular {
namespace {

using Row = BlockMatrix::Row;
using Segment = BlockMatrix::Segment;

// For keys below `keyCount`.
template <class Item, class Key>
void stableSortByKey(Buffer<Item>& items, std::size_t keyCount, Key key) {
  Buffer<std::uint32_t> places(keyCount + 1);
  for (const Item& item : items) {
    ++places[key(item) + 1];
  }
  std::partial_sum(places.begin(), places.end(), places.begin());
  const Buffer<Item> unsorted = items;
  for (const Item& item : unsorted) {
    items[places[key(item)]++] = item;
  }
}

// Whether one of these positions is the lead of a reducer up to the column `last`.
bool feedsReducerUpTo(const BlockMatrix& matrix, std::uint32_t block, std::uint32_t from,
                      std::uint32_t to, std::uint32_t last) {
  const std::uint32_t* columns = matrix.blocks[block].columns;
  const std::size_t leadsEnd = matrix.freeCount + matrix.reducers.size();
  const std::uint32_t* first = std::find_if(
      columns + from, columns + to,
      [&](std::uint32_t column) { return column >= matrix.freeCount && column < leadsEnd; });
  return first != columns + to && *first <= last;
}

// A position is passed once, with every row that reaches it. A segment ends only where the next
// row's multiplier depends on it.
void addSegments(BlockMatrix& matrix, std::uint32_t firstRow, std::uint32_t endRow) {
  const Row& first = matrix.reducers[firstRow];
  Segment open{firstRow, 1, first.start, 0, first.lead, false};

  for (std::uint32_t index = firstRow + 1; index < endRow; ++index) {
    const Row& row = matrix.reducers[index];
    const std::uint32_t lastLead = std::max(open.lastLead, row.lead);
    if (feedsReducerUpTo(matrix, row.block, open.from, row.start, lastLead)) {
      open.to = row.start;
      matrix.segments.push_back(open);
      open.from = row.start;
    }
    open.lastLead = lastLead;
    ++open.rowCount;
  }
  open.to = matrix.blocks[first.block].end;
  open.endsBlock = true;
  matrix.segments.push_back(open);
}

}  // namespace

void renameColumns(BlockMatrix& matrix, std::span<const std::uint32_t> renamed) {
  for (const BlockMatrix::Block& block : matrix.blocks) {
    std::for_each(block.columns + block.begin, block.columns + block.end,
                  [&](std::uint32_t& column) { column = renamed[column]; });
  }
  for (Buffer<Row>* rows : {&matrix.reducers, &matrix.targets}) {
    for (Row& row : *rows) {
      row.lead = row.lead == none ? none : renamed[row.lead];
    }
  }
}

void schedule(BlockMatrix& matrix) {
  Buffer<Row>& rows = matrix.reducers;
  stableSortByKey(rows, matrix.blocks.size(), [](const Row& row) { return row.block; });
  matrix.reducerEntries = 0;
  for (const Row& row : rows) {
    matrix.reducerEntries += matrix.blocks[row.block].end - row.start;
  }
  matrix.segments.clear();
  std::uint32_t first = 0;
  for (std::uint32_t end = 1; end <= rows.size(); ++end) {
    if (end == rows.size() || rows[end].block != rows[first].block) {
      std::sort(rows.begin() + first, rows.begin() + end, [](const Row& a, const Row& b) {
        return std::tie(a.start, a.lead) < std::tie(b.start, b.lead);
      });
      addSegments(matrix, first, end);
      first = end;
    }
  }
  stableSortByKey(matrix.segments, rows.size(),
                  [&](const Segment& segment) { return segment.lastLead - matrix.freeCount; });
}

}  // namespace conche::modular
