#include "linalg/modular/prune.h"

#include <algorithm>

namespace conche::modular {
namespace {

using Row = BlockMatrix::Row;

Buffer<Row> keepUsed(const Buffer<Row>& rows, const Buffer<std::uint8_t>& used) {
  Buffer<Row> kept;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (used[i] != 0) {
      kept.push_back(rows[i]);
    }
  }
  return kept;
}

void dropUnusedBlocks(BlockMatrix& matrix) {
  Buffer<std::uint32_t> starts(matrix.blocks.size(), none);
  for (const Buffer<Row>* rows : {&matrix.reducers, &matrix.targets}) {
    for (const Row& row : *rows) {
      starts[row.block] = std::min(starts[row.block], row.start);
    }
  }
  Buffer<std::uint32_t> columns;
  Buffer<BlockMatrix::Block> blocks;
  Buffer<std::uint32_t> renamed(matrix.blocks.size(), none);
  for (std::uint32_t block = 0; block < starts.size(); ++block) {
    if (starts[block] == none) {
      continue;
    }
    const std::uint32_t end = matrix.blocks[block].end;
    columns.resize(std::max<std::size_t>(columns.size(), starts[block]), none);
    renamed[block] = static_cast<std::uint32_t>(blocks.size());
    blocks.push_back({columns.size() - starts[block], end});
    columns.insert(columns.end(), matrix.columnsOf(block) + starts[block],
                   matrix.columnsOf(block) + end);
  }
  for (Buffer<Row>* rows : {&matrix.reducers, &matrix.targets}) {
    for (Row& row : *rows) {
      row.block = renamed[row.block];
    }
  }
  columns.shrink_to_fit();
  matrix.columns = std::move(columns);
  matrix.blocks = std::move(blocks);
}

}  // namespace

Buffer<std::uint32_t> prune(BlockMatrix& matrix, const RowUsage& usage) {
  matrix.reducers = keepUsed(matrix.reducers, usage.reducers);
  matrix.targets = keepUsed(matrix.targets, usage.targets);
  dropUnusedBlocks(matrix);

  Buffer<std::uint32_t> renamed(matrix.freeCount, none);
  const auto mark = [&](std::uint32_t column) {
    if (column < matrix.freeCount) {
      renamed[column] = 0;
    }
  };
  std::for_each(matrix.columns.begin(), matrix.columns.end(), mark);
  for (const Row& row : matrix.targets) {
    mark(row.lead);
  }
  Buffer<std::uint32_t> freeColumns;
  for (std::uint32_t column = 0; column < matrix.freeCount; ++column) {
    if (renamed[column] != none) {
      renamed[column] = static_cast<std::uint32_t>(freeColumns.size());
      freeColumns.push_back(column);
    }
  }
  arrange(matrix, freeColumns);
  return renamed;
}

}  // namespace conche::modular
