#include "linalg/modular/block_matrix.h"

#include <algorithm>
#include <tuple>

namespace conche::modular {
namespace {

using Row = BlockMatrix::Row;
using Segment = BlockMatrix::Segment;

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
  std::sort(rows.begin(), rows.end(), [](const Row& a, const Row& b) {
    return std::tie(a.block, a.start, a.lead) < std::tie(b.block, b.start, b.lead);
  });
  matrix.reducerEntries = 0;
  for (const Row& row : rows) {
    matrix.reducerEntries += matrix.blocks[row.block].end - row.start;
  }
  matrix.segments.clear();
  std::uint32_t first = 0;
  for (std::uint32_t end = 1; end <= rows.size(); ++end) {
    if (end == rows.size() || rows[end].block != rows[first].block) {
      addSegments(matrix, first, end);
      first = end;
    }
  }
  std::sort(matrix.segments.begin(), matrix.segments.end(), [](const Segment& a, const Segment& b) {
    return std::tie(a.lastLead, a.rowCount) < std::tie(b.lastLead, b.rowCount);
  });
}

}  // namespace conche::modular
