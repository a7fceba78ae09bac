#include "linalg/modular/batch.h"

#include <algorithm>
#include <bit>
#include <memory>
#include <numeric>

namespace conche::modular {
namespace {

constexpr std::size_t cacheLine = 64;
constexpr std::size_t entriesPerCheck = 1 << 18;

}  // namespace

// The panel's arrays are written before they are read, and clearing them costs a small job dearly.
template <class Coefficient>
Batch<Coefficient>::Batch(const Modulus& modulus, const Control& control)
    : modulus_(modulus), control_(control), kernel_(activeKernel<Coefficient>()) {}

template <class Coefficient>
void Batch<Coefficient>::begin(const BlockMatrix& matrix, Sources<Coefficient> sources,
                               std::size_t rows) {
  matrix_ = &matrix;
  sources_ = sources;
  lanes_ = (rows + laneStep - 1) / laneStep * laneStep;
  const std::size_t needed = matrix.columnCount * lanes_ + cacheLine;
  if (storage_.size() < needed) {
    storage_ = Buffer<std::int64_t>();
    storage_.resize(needed + needed / 8);
    void* start = storage_.data();
    std::size_t space = storage_.size() * sizeof(std::int64_t);
    sums_ = static_cast<std::int64_t*>(std::align(cacheLine, 1, start, space));
  }
  if (freeColumns_.size() < matrix.freeCount) {
    freeColumns_.resize(matrix.freeCount);
    std::iota(freeColumns_.begin(), freeColumns_.end(), 0);
    pivotRow_.resize(matrix.freeCount);
  }
}

template <class Coefficient>
void Batch<Coefficient>::load(std::span<const Row> rows) {
  for (std::size_t lane = 0; lane < rows.size(); ++lane) {
    const Row& row = rows[lane];
    const std::uint32_t* columns = matrix_->columnsOf(row.block);
    const Coefficient* values = sources_[row.source];
    const std::size_t end = matrix_->blocks[row.block].end;
    const std::size_t lanes = lanes_;
    std::int64_t* sums = sums_ + lane;
    for (std::size_t position = row.start; position < end; ++position) {
      sums[columns[position] * lanes] = values[position];
    }
    if (row.lead != none) {
      sums[row.lead * lanes] = 1;
    }
  }
}

template <class Coefficient>
void Batch<Coefficient>::load(const Rows& rows) {
  const std::size_t count = rows.leads.size();
  const std::size_t width = rows.width;
  for (std::size_t index = rows.leads[0]; index < width; ++index) {
    std::int64_t* sums = column(index);
    for (std::size_t lane = 0; lane < count; ++lane) {
      sums[lane] = rows.values[lane * width + index];
    }
  }
}

template <class Coefficient>
void Batch<Coefficient>::loadCombinations(std::span<const Row> rows, Random& random) {
  const Coefficient one = 1;
  const Coefficient* const unitRow = &one;
  const std::uint32_t unitStart = 0;
  std::size_t slot = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Row& row = rows[i];
    std::int64_t* multipliers = &multipliers_[slot * lanes_];
    std::generate_n(multipliers, lanes_, [&] { return modulus_.uniform(random); });
    kernel_.subtract(sums_, lanes_, {&row.lead, 1, &unitRow, &unitStart, multipliers, 1}, modulus_);
    setPanelRow(slot++, row);
    if (slot == maxPanelRows || i + 1 == rows.size() || rows[i + 1].block != row.block) {
      subtract(matrix_->columnsOf(row.block), matrix_->blocks[row.block].end, slot);
      slot = 0;
    }
  }
}

template <class Coefficient>
bool Batch<Coefficient>::reduceByReducers(Buffer<LaneMask>* usedBy) {
  const BlockMatrix& matrix = *matrix_;
  if (usedBy != nullptr) {
    usedBy->resize(matrix.reducers.size());
  }
  std::size_t index = 0;
  for (const std::uint32_t panelEnd : matrix.panelEnds) {
    const std::uint32_t block = matrix.reducers[index].block;
    std::size_t slot = 0;
    for (; index < panelEnd; ++index) {
      const Row& row = matrix.reducers[index];
      const LaneMask users = takeMultipliers(row.lead, slot);
      if (usedBy != nullptr) {
        (*usedBy)[index] = users;
      }
      if (users != 0) {
        setPanelRow(slot++, row);
      }
    }
    subtract(matrix.columnsOf(block), matrix.blocks[block].end, slot);
  }
  const std::size_t first = matrix.freeCount + matrix.reducers.size();
  return kernel_.reduce(column(first), column(first), matrix.columnCount - first, lanes_,
                        modulus_) == 0;
}

template <class Coefficient>
void Batch<Coefficient>::reduceBy(const Rows& pivots) {
  std::size_t slot = 0;
  for (std::size_t i = 0; i < pivots.leads.size(); ++i) {
    if (takeMultipliers(pivots.leads[i], slot) != 0) {
      panelRows_[slot] = pivots.row(i);
      panelStarts_[slot++] = pivots.leads[i] + 1;
    }
  }
  subtract(freeColumns_.data(), pivots.width, slot);
}

template <class Coefficient>
LaneMask Batch<Coefficient>::eliminate(std::array<std::uint32_t, maxLanes>& leads) {
  const std::size_t width = matrix_->freeCount;
  const std::size_t lanes = lanes_;
  LaneMask candidates = kernel_.reduce(sums_, sums_, width, lanes, modulus_);
  LaneMask independent = 0;
  for (; candidates != 0; candidates &= candidates - 1) {
    const int lane = std::countr_zero(candidates);
    const std::int64_t* entries = sums_ + lane;
    std::uint32_t lead = 0;
    while (lead < width && entries[lead * lanes] == 0) {
      ++lead;
    }
    if (lead == width) {
      continue;
    }
    independent |= LaneMask{1} << lane;
    leads[lane] = lead;
    Coefficient* pivotRow = pivotRow_.data();
    for (std::size_t index = lead + 1; index < width; ++index) {
      pivotRow[index] = static_cast<Coefficient>(entries[index * lanes]);
    }
    // Subtracting 1 - 1/a times itself makes the pivot's own lane monic in the same pass.
    takeMultipliers(lead, 0);
    const std::int64_t inverse = modulus_.inverse(multipliers_[lane]);
    for (std::size_t other = 0; other < lanes; ++other) {
      if (multipliers_[other] != 0) {
        multipliers_[other] = modulus_.multiply(multipliers_[other], inverse);
      }
    }
    multipliers_[lane] = modulus_.subtract(1, inverse);
    panelRows_[0] = pivotRow;
    panelStarts_[0] = lead + 1;
    subtract(freeColumns_.data(), width, 1);
    kernel_.reduce(column(lead + 1), column(lead + 1), width - lead - 1, lanes, modulus_);
  }
  return independent;
}

template <class Coefficient>
DenseRows<Coefficient> Batch<Coefficient>::takeRows(std::span<const std::uint32_t> lanes,
                                                    std::span<const std::uint32_t> leads) {
  const std::size_t width = matrix_->freeCount;
  Rows rows{width, {leads.begin(), leads.end()}, Buffer<Coefficient>(lanes.size() * width)};
  constexpr std::size_t stripe = 64;
  for (std::size_t first = 0; first < width; first += stripe) {
    const std::size_t count = std::min(stripe, width - first);
    std::int64_t* sums = column(first);
    if (!lanes.empty() && kernel_.reduce(sums, sums, count, lanes_, modulus_) != 0) {
      for (std::size_t i = 0; i < lanes.size(); ++i) {
        Coefficient* values = &rows.values[i * width + first];
        for (std::size_t index = 0; index < count; ++index) {
          values[index] = static_cast<Coefficient>(sums[index * lanes_ + lanes[i]]);
        }
      }
    }
    std::fill_n(sums, count * lanes_, 0);
  }
  return rows;
}

template <class Coefficient>
LaneMask Batch<Coefficient>::takeMultipliers(std::uint32_t lead, std::size_t slot) {
  const LaneMask nonZero =
      kernel_.reduce(column(lead), &multipliers_[slot * lanes_], 1, lanes_, modulus_);
  std::fill_n(column(lead), lanes_, 0);
  return nonZero;
}

template <class Coefficient>
void Batch<Coefficient>::setPanelRow(std::size_t slot, const Row& row) {
  panelRows_[slot] = sources_[row.source];
  panelStarts_[slot] = row.start;
}

template <class Coefficient>
void Batch<Coefficient>::subtract(const std::uint32_t* columns, std::size_t end,
                                  std::size_t rowCount) {
  if (rowCount == 0) {
    return;
  }
  kernel_.subtract(
      sums_, lanes_,
      {columns, end, panelRows_.data(), panelStarts_.data(), multipliers_.data(), rowCount},
      modulus_);
  workSinceCheck_ += rowCount * (end - panelStarts_[0] + 1);
  if (workSinceCheck_ > entriesPerCheck) {
    workSinceCheck_ = 0;
    control_.check();
  }
}

template class Batch<std::int32_t>;
template class Batch<std::int64_t>;

}  // namespace conche::modular
