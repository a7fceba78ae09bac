#include "linalg/modular/eliminator.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <numeric>
#include <tuple>

namespace conche::modular {
namespace {

using Row = BlockMatrix::Row;

// Below this many entries, a matrix is reduced before a second thread could help.
constexpr std::size_t smallestSharedMatrix = 20000;
constexpr std::size_t smallBatchBytes = 4 << 20;
// How many targets go into the combinations that only have to find new rows, and prove nothing.
constexpr std::size_t sampleSize = 128;

constexpr auto allLanes = [] {
  std::array<std::uint32_t, maxLanes> lanes{};
  std::iota(lanes.begin(), lanes.end(), 0);
  return lanes;
}();

std::size_t divideUp(std::size_t a, std::size_t b) {
  return (a + b - 1) / b;
}

// The next round of work: so many batches at once, of so many rows each.
struct Round {
  std::size_t batches;
  std::size_t rows;
};

Round planRound(const BlockMatrix& matrix, std::size_t rowsWanted, const Control& control) {
  const std::size_t threads = matrix.reducerEntries < smallestSharedMatrix ? 1 : control.threads();
  // Where rows are short, more lanes cost more in cache misses than they save.
  const std::size_t bytes = std::max(smallBatchBytes, 2 * matrix.reducerEntries);
  const std::size_t fitting = bytes / sizeof(std::int64_t) / (matrix.columnCount + 1);
  const std::size_t lanes = std::clamp(fitting / laneStep * laneStep, laneStep, maxLanes);
  const std::size_t rounds = divideUp(rowsWanted, threads * lanes);
  const std::size_t rows = divideUp(rowsWanted, rounds * threads * laneStep) * laneStep;
  return {std::min(threads, divideUp(rowsWanted, rows)), rows};
}

std::span<const Row> slice(const Buffer<Row>& rows, std::size_t first, std::size_t count) {
  return std::span(rows).subspan(first, std::min(count, rows.size() - first));
}

void recordUsage(RowUsage& usage, const Buffer<LaneMask>& usedBy, std::size_t firstTarget,
                 LaneMask useful) {
  for (std::size_t i = 0; useful != 0 && i < usedBy.size(); ++i) {
    usage.reducers[i] |= (usedBy[i] & useful) != 0 ? 1 : 0;
  }
  for (; useful != 0; useful &= useful - 1) {
    usage.targets[firstTarget + std::countr_zero(useful)] = 1;
  }
}

void clearUsage(RowUsage* usage, const BlockMatrix& matrix) {
  if (usage != nullptr) {
    usage->reducers.assign(matrix.reducers.size(), 0);
    usage->targets.assign(matrix.targets.size(), 0);
  }
}

}  // namespace

// The new pivots of one matrix, in groups. Each group is reduced by itself and the earlier ones.
template <class Coefficient>
class Eliminator<Coefficient>::Echelon {
 public:
  Echelon(Eliminator& owner, const BlockMatrix& matrix, Sources<Coefficient> sources)
      : owner_(owner), matrix_(matrix), sources_(sources) {}

  std::size_t rank() const { return rank_; }
  bool failed() const { return failed_; }

  // Reduces the rows that load(batch, slot) puts in each batch, and tells
  // found(slot, independent lanes) of each batch in turn.
  template <class Load, class Found>
  void extend(Round round, Load load, Found found) {
    owner_.provideBatches(round.batches);

    const std::size_t known = groups_.size();
    owner_.control_.parallelFor(round.batches, [&](std::size_t slot, unsigned /*worker*/) {
      Batch<Coefficient>& batch = owner_.batch(slot);
      load(batch, slot);
      if (!batch.reduceByReducers()) {
        failed_ = true;
      }
      reduceByGroups(batch, 0, known);
    });
    for (std::size_t slot = 0; slot < round.batches; ++slot) {
      reduceByGroups(owner_.batch(slot), known, groups_.size());
      found(slot, addGroup(owner_.batch(slot)));
    }
  }

  Result finish() {
    if (failed_) {
      return std::nullopt;
    }
    substituteBack();
    ReducedRows<Coefficient> result{matrix_.freeCount, {}, std::move(groups_)};
    for (const DenseRows<Coefficient>& group : result.storage) {
      for (std::size_t i = 0; i < group.leads.size(); ++i) {
        result.rows.push_back({group.leads[i], group.row(i)});
      }
    }
    std::sort(result.rows.begin(), result.rows.end(),
              [](const auto& a, const auto& b) { return a.lead < b.lead; });
    return result;
  }

 private:
  void reduceByGroups(Batch<Coefficient>& batch, std::size_t first, std::size_t end) const {
    for (std::size_t i = first; i < end; ++i) {
      batch.reduceBy(groups_[i]);
    }
  }

  LaneMask addGroup(Batch<Coefficient>& batch) {
    std::array<std::uint32_t, maxLanes> leadOf{};
    const LaneMask independent = batch.eliminate(leadOf);
    std::array<std::uint32_t, maxLanes> lanes{};
    std::size_t count = 0;
    for (LaneMask rest = independent; rest != 0; rest &= rest - 1) {
      lanes[count++] = std::countr_zero(rest);
    }
    std::sort(lanes.begin(), lanes.begin() + count,
              [&](std::uint32_t a, std::uint32_t b) { return leadOf[a] < leadOf[b]; });
    std::array<std::uint32_t, maxLanes> leads{};
    for (std::size_t i = 0; i < count; ++i) {
      leads[i] = leadOf[lanes[i]];
    }
    DenseRows<Coefficient> group = batch.takeRows({lanes.data(), count}, {leads.data(), count});
    if (count > 0) {
      groups_.push_back(std::move(group));
      rank_ += count;
    }
    return independent;
  }

  void substituteBack() {
    const std::size_t slots = owner_.batches_.size();
    std::vector<DenseRows<Coefficient>> reduced(groups_.size() > 1 ? slots : 0);
    for (std::size_t first = 0; first + 1 < groups_.size(); first += slots) {
      const std::size_t count = std::min(slots, groups_.size() - 1 - first);
      owner_.control_.parallelFor(count, [&](std::size_t slot, unsigned /*worker*/) {
        const DenseRows<Coefficient>& group = groups_[first + slot];
        Batch<Coefficient>& batch = owner_.batch(slot);
        batch.begin(matrix_, sources_, group.leads.size());
        batch.load(group);
        reduceByGroups(batch, first + slot + 1, groups_.size());
        reduced[slot] = batch.takeRows({allLanes.data(), group.leads.size()}, group.leads);
      });
      std::move(reduced.begin(), reduced.begin() + count, groups_.begin() + first);
    }
  }

  Eliminator& owner_;
  const BlockMatrix& matrix_;
  Sources<Coefficient> sources_;
  std::vector<DenseRows<Coefficient>> groups_;

  std::size_t rank_ = 0;
  std::atomic<bool> failed_ = false;
};

template <class Coefficient>
Eliminator<Coefficient>::Eliminator(std::uint64_t prime, Control& control)
    : modulus_(prime), control_(control) {}

template <class Coefficient>
void Eliminator<Coefficient>::provideBatches(std::size_t count) {
  while (batches_.size() < count) {
    batches_.push_back(std::make_unique<Batch<Coefficient>>(modulus_, control_));
  }
}

template <class Coefficient>
auto Eliminator<Coefficient>::remainders(const BlockMatrix& matrix, Sources<Coefficient> sources,
                                         RowUsage* usage) -> Result {
  clearUsage(usage, matrix);
  ReducedRows<Coefficient> result{matrix.freeCount, {}, {}};
  std::array<std::uint32_t, maxLanes> noLeads{};
  noLeads.fill(none);
  std::atomic<bool> failed = false;
  for (std::size_t done = 0; done < matrix.targets.size() && !failed;) {
    const Round round = planRound(matrix, matrix.targets.size() - done, control_);
    provideBatches(round.batches);

    std::vector<DenseRows<Coefficient>> groups(round.batches);
    control_.parallelFor(round.batches, [&](std::size_t slot, unsigned /*worker*/) {
      const std::span<const Row> rows = slice(matrix.targets, done + slot * round.rows, round.rows);
      batch(slot).begin(matrix, sources, rows.size());
      batch(slot).load(rows);
      if (!batch(slot).reduceByReducers()) {
        failed = true;
      }
      groups[slot] =
          batch(slot).takeRows({allLanes.data(), rows.size()}, {noLeads.data(), rows.size()});
    });
    for (std::size_t slot = 0; slot < round.batches; ++slot) {
      const std::size_t count = groups[slot].leads.size();
      if (usage != nullptr) {
        recordUsage(*usage, batch(slot).reducerUsers(), done, ~LaneMask{0} >> (maxLanes - count));
      }
      for (std::size_t i = 0; i < count; ++i) {
        result.rows.push_back({none, groups[slot].row(i)});
      }
      result.storage.push_back(std::move(groups[slot]));
      done += count;
    }
  }
  return failed ? Result() : Result(std::move(result));
}

template <class Coefficient>
auto Eliminator<Coefficient>::echelonForm(const BlockMatrix& matrix, Sources<Coefficient> sources,
                                          std::size_t maxRank, RowUsage* usage) -> Result {
  clearUsage(usage, matrix);
  Echelon echelon(*this, matrix, sources);
  maxRank = std::min<std::size_t>(maxRank, matrix.freeCount);
  std::size_t done = 0;
  while (done < matrix.targets.size() && echelon.rank() < maxRank && !echelon.failed()) {
    const Round round = planRound(matrix, matrix.targets.size() - done, control_);
    echelon.extend(
        round,
        [&](Batch<Coefficient>& batch, std::size_t slot) {
          const auto rows = slice(matrix.targets, done + slot * round.rows, round.rows);
          batch.begin(matrix, sources, rows.size());
          batch.load(rows);
        },
        [&](std::size_t slot, LaneMask independent) {
          if (usage != nullptr) {
            recordUsage(*usage, batch(slot).reducerUsers(), done + slot * round.rows, independent);
          }
        });
    done += round.batches * round.rows;
  }
  return echelon.finish();
}

// While the rows found span all but d dimensions, a uniform combination of all targets reduces to
// zero with probability p^-d. So t zeros in a row stop too early with probability below
// p^-t + p^-2t + ... <= 2 p^-t.
template <class Coefficient>
auto Eliminator<Coefficient>::likelyEchelonForm(const BlockMatrix& matrix,
                                                Sources<Coefficient> sources, std::size_t maxRank,
                                                double safetyBits, Random& random) -> Result {
  const auto zerosNeeded = static_cast<std::size_t>(
      std::ceil((safetyBits + 1) / std::log2(static_cast<double>(modulus_.prime))));
  const std::size_t targetCount = matrix.targets.size();
  if (targetCount <= 2 * zerosNeeded + 2 * laneStep) {
    return echelonForm(matrix, sources, maxRank);
  }
  Buffer<Row> targets = matrix.targets;
  std::sort(targets.begin(), targets.end(), [](const Row& a, const Row& b) {
    return std::tie(a.block, a.start) < std::tie(b.block, b.start);
  });

  Echelon echelon(*this, matrix, sources);
  maxRank = std::min({maxRank, targetCount, std::size_t{matrix.freeCount}});
  std::size_t stride = targetCount / sampleSize;
  std::size_t samplesTaken = 0;
  std::size_t expected = targetCount / 8;
  std::size_t zeros = 0;
  while (zeros < zerosNeeded && echelon.rank() < maxRank) {
    const bool sampling = stride > 1;
    const std::size_t wanted = std::min(expected + zerosNeeded - zeros, maxRank - echelon.rank());
    const Round round = planRound(matrix, wanted, control_);
    const std::uint64_t seed = random.next();
    const std::size_t rankBefore = echelon.rank();
    echelon.extend(
        round,
        [&](Batch<Coefficient>& batch, std::size_t slot) {
          Random own(Random(seed + slot).next());
          Buffer<Row> sample;
          for (std::size_t i = sampling ? (samplesTaken + slot) % stride : targetCount;
               i < targetCount; i += stride) {
            sample.push_back(targets[i]);
          }
          batch.begin(matrix, sources, round.rows);
          batch.loadCombinations(sampling ? sample : targets, own);
        },
        [&](std::size_t /*slot*/, LaneMask independent) {
          if (!sampling) {
            zeros = (independent == 0 ? zeros : 0) + round.rows - std::bit_width(independent);
          }
        });
    samplesTaken += round.batches;
    const std::size_t gained = echelon.rank() - rankBefore;
    if (gained + 2 >= round.batches * round.rows) {
      expected = std::max(2 * gained, expected);
    } else {
      expected = sampling ? laneStep / 2 : 0;
      stride = 1;
    }
  }
  return echelon.finish();
}

template class Eliminator<std::int32_t>;
template class Eliminator<std::int64_t>;

}  // namespace conche::modular
