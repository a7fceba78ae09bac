#pragma once

#include "linalg/modular/block_matrix.h"

namespace conche::modular {

// Which rows had an effect on the result, by their index in the matrix.
struct RowUsage {
  Buffer<std::uint8_t> reducers;
  Buffer<std::uint8_t> targets;
};

// Drops the other rows, and the columns that only they had. Returns the new index of each free
// column, or `none`.
Buffer<std::uint32_t> prune(BlockMatrix& matrix, const RowUsage& usage);

}  // namespace conche::modular
