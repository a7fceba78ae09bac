#include "linalg/modular/block_matrix.h"

#include <algorithm>
#include <queue>
#include <tuple>

#include "core/error.h"
#include "linalg/modular/kernel.h"

namespace conche::modular {
namespace {

using Row = BlockMatrix::Row;

// Orders the reducers topologically, in panels as tall as it can. Each panel costs a pass over its
// columns, so a block waits until all of its rows are ready, and otherwise the shortest goes first.
class Scheduler {
 public:
  explicit Scheduler(BlockMatrix& matrix)
      : matrix_(matrix),
        rows_(std::move(matrix.reducers)),
        states_(matrix.blocks.size()),
        columns_(matrix.columnCount) {
    std::sort(rows_.begin(), rows_.end(), [](const Row& a, const Row& b) {
      return std::tie(a.block, a.start, a.source) < std::tie(b.block, b.start, b.source);
    });
    for (std::uint32_t i = 0; i < rows_.size(); ++i) {
      const Row& row = rows_[i];
      columns_[row.lead].block = row.block;
      if (i == 0 || rows_[i - 1].block != row.block) {
        states_[row.block].done = states_[row.block].ready = i;
        const std::uint32_t* columns = matrix.columnsOf(row.block);
        for (std::uint32_t p = row.start; p < matrix.blocks[row.block].end; ++p) {
          ++columns_[columns[p]].waitingFor;
        }
      }
      states_[row.block].end = i + 1;
    }
  }

  void run() {
    matrix_.reducers.clear();
    matrix_.reducers.reserve(rows_.size());
    matrix_.panelEnds.clear();
    for (std::uint32_t block = 0; block < states_.size(); ++block) {
      advance(block);
    }
    std::size_t next = 0;
    while (next < complete_.size() || !partial_.empty()) {
      if (next < complete_.size()) {
        emit(complete_[next++]);
      } else {
        const std::uint32_t block = partial_.top().second;
        partial_.pop();
        emit(block);
      }
    }
    ensure(matrix_.reducers.size() == rows_.size(), "the reducers are triangular");
  }

 private:
  // Indices into rows_.
  struct BlockState {
    std::uint32_t done = 0;
    std::uint32_t ready = 0;
    std::uint32_t end = 0;
  };
  struct ColumnState {
    std::uint32_t waitingFor = 0;
    std::uint32_t block = none;
  };
  using LengthAndBlock = std::pair<std::uint32_t, std::uint32_t>;

  void advance(std::uint32_t block) {
    BlockState& state = states_[block];
    const std::uint32_t before = state.ready;
    while (state.ready < state.end && columns_[rows_[state.ready].lead].waitingFor == 0) {
      ++state.ready;
    }
    if (state.ready == before) {
      return;
    }
    if (state.ready == state.end) {
      complete_.push_back(block);
    } else if (before == state.done) {
      partial_.emplace(matrix_.blocks[block].end - rows_[before].start, block);
    }
  }

  void emit(std::uint32_t block) {
    BlockState& state = states_[block];
    if (state.done == state.ready) {
      return;
    }
    const std::uint32_t from = rows_[state.done].start;
    while (state.done < state.ready) {
      const auto count = std::min<std::uint32_t>(state.ready - state.done, maxPanelRows);
      const auto first = rows_.begin() + state.done;
      matrix_.reducers.insert(matrix_.reducers.end(), first, first + count);
      matrix_.panelEnds.push_back(static_cast<std::uint32_t>(matrix_.reducers.size()));
      state.done += count;
    }
    const std::uint32_t to =
        state.done < state.end ? rows_[state.done].start : matrix_.blocks[block].end;
    const std::uint32_t* columns = matrix_.columnsOf(block);
    for (std::uint32_t p = from; p < to; ++p) {
      ColumnState& column = columns_[columns[p]];
      if (--column.waitingFor == 0 && column.block != none) {
        advance(column.block);
      }
    }
  }

  BlockMatrix& matrix_;
  Buffer<Row> rows_;
  Buffer<BlockState> states_;
  Buffer<ColumnState> columns_;
  Buffer<std::uint32_t> complete_;
  std::priority_queue<LengthAndBlock, Buffer<LengthAndBlock>, std::greater<>> partial_;
};

}  // namespace

void arrange(BlockMatrix& matrix, std::span<const std::uint32_t> freeColumns) {
  Scheduler(matrix).run();

  Buffer<std::uint32_t> renamed(matrix.columnCount, none);
  std::uint32_t count = 0;
  for (const std::uint32_t column : freeColumns) {
    renamed[column] = count++;
  }
  matrix.freeCount = count;
  for (Row& row : matrix.reducers) {
    row.lead = renamed[row.lead] = count++;
  }
  const auto rename = [&](std::uint32_t& column) {
    if (column != none) {
      if (renamed[column] == none) {
        renamed[column] = count++;
      }
      column = renamed[column];
    }
  };
  std::for_each(matrix.columns.begin(), matrix.columns.end(), rename);
  for (Row& row : matrix.targets) {
    rename(row.lead);
  }
  matrix.columnCount = count;
}

}  // namespace conche::modular
