#include "linalg/modular/batch.h"

#include <algorithm>
#include <bit>
#include <memory>
#include <numeric>
#include <utility>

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
    laneCopy_.resize(matrix.freeCount + laneStep);
  }
}

template <class Coefficient>
void Batch<Coefficient>::load(std::span<const Row> rows) {
  for (std::size_t lane = 0; lane < rows.size(); ++lane) {
    const Row& row = rows[lane];
    const std::uint32_t* columns = matrix_->blocks[row.block].columns;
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
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Row& row = rows[i];
    std::generate_n(nextMultipliers(), lanes_, [&] { return modulus_.uniform(random); });
    const std::int64_t* multipliers = nextMultipliers();
    kernel_.subtract(sums_, lanes_, {&row.lead, 0, 1, 1, &unitRow, &unitStart, &multipliers},
                     modulus_);
    addPanelRow(sources_[row.source], row.start, multipliers);
    if (panelSize_ == maxPanelRows || i + 1 == rows.size() || rows[i + 1].block != row.block) {
      subtractPanel(matrix_->blocks[row.block].columns, 0, matrix_->blocks[row.block].end);
    }
  }
}

// A reducer's multipliers stay in the column of its lead until its block is done.
template <class Coefficient>
bool Batch<Coefficient>::reduceByReducers() {
  const BlockMatrix& matrix = *matrix_;
  users_.resize(matrix.reducers.size());
  std::size_t lead = matrix.freeCount;
  for (const BlockMatrix::Segment& segment : matrix.segments) {
    for (; lead <= segment.lastLead; ++lead) {
      users_[lead - matrix.freeCount] =
          kernel_.reduce(column(lead), column(lead), 1, lanes_, modulus_);
    }
    subtractSegment(segment);
  }
  return kernel_.reduce(column(lead), column(lead), matrix.columnCount - lead, lanes_, modulus_) ==
         0;
}

template <class Coefficient>
void Batch<Coefficient>::subtractSegment(const BlockMatrix::Segment& segment) {
  const std::span<const Row> rows(&matrix_->reducers[segment.firstRow], segment.rowCount);
  const std::uint32_t* columns = matrix_->blocks[rows[0].block].columns;
  for (const Row& row : rows) {
    if (users_[row.lead - matrix_->freeCount] != 0) {
      addPanelRow(sources_[row.source], row.start, column(row.lead));
    }
    if (panelSize_ == maxPanelRows) {
      subtractPanel(columns, segment.from, segment.to);
    }
  }
  subtractPanel(columns, segment.from, segment.to);
  if (segment.endsBlock) {
    for (const Row& row : rows) {
      std::fill_n(column(row.lead), lanes_, 0);
    }
  }
}

template <class Coefficient>
void Batch<Coefficient>::reduceBy(const Rows& pivots) {
  for (std::size_t i = 0; i < pivots.leads.size(); ++i) {
    if (takeMultipliers(pivots.leads[i]) != 0) {
      addPanelRow(pivots.row(i), pivots.leads[i] + 1, nextMultipliers());
    }
  }
  subtractPanel(freeColumns_.data(), 0, pivots.width);
}

// Returns the lead, or the width for a zero row.
template <class Coefficient>
std::uint32_t Batch<Coefficient>::copyPivotRow(std::size_t lane) {
  const std::uint32_t width = matrix_->freeCount;
  const std::size_t lanes = lanes_;
  const std::int64_t* entries = sums_ + lane;
  std::int64_t* copy = laneCopy_.data();
  for (std::size_t index = 0; index < width; ++index) {
    copy[index] = entries[index * lanes];
  }
  kernel_.reduce(copy, copy, (width + laneStep - 1) / laneStep, laneStep, modulus_);
  const std::int64_t* lead =
      std::find_if(copy, copy + width, [](std::int64_t v) { return v != 0; });
  std::transform(lead, lead + (copy + width - lead), pivotRow_.data() + (lead - copy),
                 [](std::int64_t value) { return static_cast<Coefficient>(value); });
  return static_cast<std::uint32_t>(lead - copy);
}

template <class Coefficient>
LaneMask Batch<Coefficient>::eliminate(std::array<std::uint32_t, maxLanes>& leads) {
  const std::size_t width = matrix_->freeCount;
  LaneMask candidates = kernel_.reduce(sums_, sums_, width, lanes_, modulus_);
  LaneMask independent = 0;
  std::size_t zerosInARow = 0;
  while (candidates != 0) {
    const int lane = std::countr_zero(candidates);
    candidates &= candidates - 1;
    const std::uint32_t lead = copyPivotRow(lane);
    if (lead == width) {
      if (++zerosInARow == 2) {  // Then most others are likely zero, which one pass shows.
        candidates &= kernel_.reduce(sums_, sums_, width, lanes_, modulus_);
      }
      continue;
    }
    zerosInARow = 0;
    independent |= LaneMask{1} << lane;
    leads[lane] = lead;
    // Subtracting 1 - 1/a times itself makes the pivot's own lane monic in the same pass.
    takeMultipliers(lead);
    const std::int64_t inverse = modulus_.inverse(multipliers_[lane]);
    for (std::size_t other = 0; other < lanes_; ++other) {
      if (multipliers_[other] != 0) {
        multipliers_[other] = modulus_.multiply(multipliers_[other], inverse);
      }
    }
    multipliers_[lane] = modulus_.subtract(1, inverse);
    addPanelRow(pivotRow_.data(), lead + 1, multipliers_.data());
    subtractPanel(freeColumns_.data(), 0, width);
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
LaneMask Batch<Coefficient>::takeMultipliers(std::uint32_t lead) {
  const LaneMask nonZero = kernel_.reduce(column(lead), nextMultipliers(), 1, lanes_, modulus_);
  std::fill_n(column(lead), lanes_, 0);
  return nonZero;
}

template <class Coefficient>
void Batch<Coefficient>::addPanelRow(const Coefficient* values, std::uint32_t start,
                                     const std::int64_t* multipliers) {
  panelRows_[panelSize_] = values;
  panelStarts_[panelSize_] = start;
  panelMultipliers_[panelSize_++] = multipliers;
}

template <class Coefficient>
void Batch<Coefficient>::subtractPanel(const std::uint32_t* columns, std::size_t from,
                                       std::size_t to) {
  const std::size_t rowCount = std::exchange(panelSize_, 0);
  if (rowCount == 0 || panelStarts_[0] >= to) {
    return;
  }
  from = std::max<std::size_t>(from, panelStarts_[0]);
  kernel_.subtract(sums_, lanes_,
                   {columns, from, to, rowCount, panelRows_.data(), panelStarts_.data(),
                    panelMultipliers_.data()},
                   modulus_);
  workSinceCheck_ += rowCount * (to - from);
  if (workSinceCheck_ > entriesPerCheck) {
    workSinceCheck_ = 0;
    control_.check();
  }
}

template class Batch<std::int32_t>;
template class Batch<std::int64_t>;

}  // namespace conche::modular
