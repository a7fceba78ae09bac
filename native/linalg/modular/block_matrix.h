#pragma once

#include <cstdint>
#include <span>

#include "core/memory.h"

namespace conche::modular {

inline constexpr std::uint32_t none = UINT32_MAX;

// Where the entries of an F4 matrix are. Their values lie elsewhere, so it serves every prime.
//
// Rows come in blocks that share one list of columns. That saves most of the work on monomials,
// and makes elimination a series of small dense products.
struct BlockMatrix {
  struct Block {
    std::size_t offset;  // Position p is the column columns[offset + p].
    std::uint32_t end;
  };

  // A 1 in the column `lead`, unless that is `none`, and the coefficients of `source` at the
  // positions from `start` to the block's end.
  struct Row {
    std::uint32_t block;
    std::uint32_t start;
    std::uint32_t source;
    std::uint32_t lead;
  };

  const std::uint32_t* columnsOf(std::uint32_t block) const {
    return columns.data() + blocks[block].offset;
  }

  // The columns are: the free ones, by descending monomial; the reducers' leads, in order; and
  // those that are expected to come out as zero.
  std::uint32_t columnCount = 0;
  std::uint32_t freeCount = 0;

  Buffer<std::uint32_t> columns;
  Buffer<Block> blocks;
  // Runs of one block's rows, cut at panelEnds. No row has an entry in the lead of an earlier row,
  // or of a row in its own panel.
  Buffer<Row> reducers;
  Buffer<std::uint32_t> panelEnds;
  // The rows to reduce.
  Buffer<Row> targets;
};

// Brings a matrix whose reducers and columns are in no order into the form above, given its free
// columns in their order.
void arrange(BlockMatrix& matrix, std::span<const std::uint32_t> freeColumns);

}  // namespace conche::modular
