#include "linalg/modular/eliminator.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <tuple>

#include "core/error.h"
#include "core/pipeline.h"
#include "linalg/modular/combination_plan.h"
#include "linalg/modular/echelon.h"

namespace conche::modular {
namespace {

using Row = BlockMatrix::Row;

std::span<const std::uint32_t> noLeads(std::size_t rows) {
  static constexpr auto leads = [] {
    std::array<std::uint32_t, maxLanes> all{};
    all.fill(none);
    return all;
  }();
  return {leads.data(), rows};
}

// Deals out the targets in their order, and notes which rows had an effect.
class TargetSlices {
 public:
  TargetSlices(const BlockMatrix& matrix, const BatchSizes& sizes, RowUsage* usage)
      : targets_(matrix.targets), sizes_(sizes), usage_(usage), slices_(sizes.atOnce()) {
    if (usage != nullptr) {
      usage->reducers.assign(matrix.reducers.size(), 0);
      usage->targets.assign(matrix.targets.size(), 0);
    }
  }

  bool plan(std::size_t slot) {
    const std::size_t left = targets_.size() - planned_;
    if (left == 0) {
      return false;
    }
    const std::size_t lanes = sizes_.lanes(targets_.size() - done_, planned_ - done_);
    slices_[slot] = targets_.subspan(planned_, std::min(lanes, left));
    planned_ += slices_[slot].size();
    return true;
  }

  std::span<const Row> rows(std::size_t slot) const { return slices_[slot]; }

  void commit(std::size_t slot, const Buffer<LaneMask>& usedBy, LaneMask useful) {
    if (usage_ != nullptr && useful != 0) {
      for (std::size_t i = 0; i < usedBy.size(); ++i) {
        usage_->reducers[i] |= (usedBy[i] & useful) != 0 ? 1 : 0;
      }
      for (; useful != 0; useful &= useful - 1) {
        usage_->targets[done_ + std::countr_zero(useful)] = 1;
      }
    }
    done_ += slices_[slot].size();
  }

 private:
  std::span<const Row> targets_;
  const BatchSizes& sizes_;
  RowUsage* usage_;
  std::vector<std::span<const Row>> slices_;
  std::size_t planned_ = 0;
  std::size_t done_ = 0;
};

}  // namespace

// The batches of one matrix on their way through a Pipeline, one to a slot.
template <class Coefficient>
class Eliminator<Coefficient>::Stream {
 public:
  Stream(Eliminator& owner, const BlockMatrix& matrix, Sources<Coefficient> sources)
      : owner_(owner),
        matrix_(matrix),
        sources_(sources),
        sizes_(matrix, owner.control_),
        states_(sizes_.atOnce()) {
    while (owner.batches_.size() < sizes_.atOnce()) {
      owner.batches_.push_back(
          std::make_unique<Batch<Coefficient>>(owner.modulus_, owner.control_));
    }
  }

  const BatchSizes& sizes() const { return sizes_; }
  std::size_t rank() const { return echelon_.rank(); }
  bool hasFailed() const { return hasFailed_; }
  Batch<Coefficient>& batch(std::size_t slot) { return *owner_.batches_[slot]; }

  Batch<Coefficient>& begin(std::size_t slot, std::size_t rows) {
    states_[slot] = {};
    batch(slot).begin(matrix_, sources_, rows);
    return batch(slot);
  }

  // Batches that are under way are then dropped.
  void stop() { isStopped_ = true; }

  // `load` fills a slot's batch, `work` goes on with it once the reducers are done, and `commit`
  // must leave it ended.
  template <class Plan, class Load, class Work, class Commit>
  void run(Plan plan, Load load, Work work, Commit commit) {
    Pipeline{sizes_.atOnce(), [&](std::size_t slot) { return !isStopped_ && plan(slot); },
             [&](std::size_t slot) {
               load(slot);
               states_[slot].isReduced = batch(slot).reduceByReducers(isStopped_);
               if (states_[slot].isReduced) {
                 work(slot);
               }
             },
             [&](std::size_t slot) {
               if (!isStopped_ && !states_[slot].isReduced) {
                 hasFailed_ = isStopped_ = true;
               }
               if (isStopped_) {
                 batch(slot).discard();
               } else {
                 commit(slot);
               }
             }}
        .run(owner_.control_);
  }

  void reduceByPivots(std::size_t slot) {
    states_[slot].groupsUsed = echelon_.reduce(batch(slot), 0);
  }
  LaneMask addPivots(std::size_t slot) {
    return echelon_.add(batch(slot), states_[slot].groupsUsed);
  }

  Result result(std::vector<DenseRows<Coefficient>> groups) const {
    if (hasFailed_) {
      return std::nullopt;
    }
    ReducedRows<Coefficient> result{matrix_.freeCount, {}, std::move(groups)};
    for (const DenseRows<Coefficient>& group : result.storage) {
      for (std::size_t i = 0; i < group.leads.size(); ++i) {
        result.rows.push_back({group.leads[i], group.row(i)});
      }
    }
    return result;
  }

  Result reducedPivots() {
    Result pivots = result(substituteBack());
    if (pivots) {
      std::sort(pivots->rows.begin(), pivots->rows.end(),
                [](const auto& a, const auto& b) { return a.lead < b.lead; });
    }
    return pivots;
  }

 private:
  struct SlotState {
    bool isReduced = false;
    std::size_t groupsUsed = 0;
  };

  std::vector<DenseRows<Coefficient>> substituteBack() {
    std::vector<DenseRows<Coefficient>> groups(echelon_.groupCount());
    std::vector<std::size_t> indices(sizes_.atOnce());
    std::size_t planned = 0;
    Pipeline{groups.size() > 2 ? indices.size() : 1,
             [&](std::size_t slot) {
               indices[slot] = planned;
               return ++planned < groups.size();
             },
             [&](std::size_t slot) {
               const DenseRows<Coefficient>& group = echelon_.group(indices[slot]);
               begin(slot, group.leads.size()).load(group);
               echelon_.reduce(batch(slot), indices[slot] + 1);
               groups[indices[slot]] = batch(slot).takeRows(group.leads);
             },
             [&](std::size_t slot) { echelon_.group(indices[slot]) = {}; }}
        .run(owner_.control_);
    if (!groups.empty()) {
      groups.back() = std::move(echelon_.group(groups.size() - 1));
    }
    return groups;
  }

  Eliminator& owner_;
  const BlockMatrix& matrix_;
  Sources<Coefficient> sources_;
  BatchSizes sizes_;
  std::vector<SlotState> states_;
  Echelon<Coefficient> echelon_;
  std::atomic<bool> isStopped_ = false;
  bool hasFailed_ = false;
};

template <class Coefficient>
Eliminator<Coefficient>::Eliminator(std::uint64_t prime, Control& control)
    : modulus_(prime), control_(control) {}

template <class Coefficient>
auto Eliminator<Coefficient>::remainders(const BlockMatrix& matrix, Sources<Coefficient> sources,
                                         RowUsage* usage) -> Result {
  Stream stream(*this, matrix, sources);
  TargetSlices slices(matrix, stream.sizes(), usage);
  std::vector<DenseRows<Coefficient>> groups;
  std::vector<DenseRows<Coefficient>> taken(stream.sizes().atOnce());
  stream.run(
      [&](std::size_t slot) { return slices.plan(slot); },
      [&](std::size_t slot) {
        stream.begin(slot, slices.rows(slot).size()).load(slices.rows(slot));
      },
      [&](std::size_t slot) {
        taken[slot] = stream.batch(slot).takeRows(noLeads(slices.rows(slot).size()));
      },
      [&](std::size_t slot) {
        const LaneMask all = ~LaneMask{0} >> (maxLanes - slices.rows(slot).size());
        slices.commit(slot, stream.batch(slot).reducerUsers(), all);
        groups.push_back(std::move(taken[slot]));
      });
  return stream.result(std::move(groups));
}

template <class Coefficient>
auto Eliminator<Coefficient>::echelonForm(const BlockMatrix& matrix, Sources<Coefficient> sources,
                                          std::size_t maxRank, RowUsage* usage) -> Result {
  Stream stream(*this, matrix, sources);
  TargetSlices slices(matrix, stream.sizes(), usage);
  maxRank = std::min<std::size_t>(maxRank, matrix.freeCount);
  stream.run([&](std::size_t slot) { return maxRank > 0 && slices.plan(slot); },
             [&](std::size_t slot) {
               stream.begin(slot, slices.rows(slot).size()).load(slices.rows(slot));
             },
             [&](std::size_t slot) { stream.reduceByPivots(slot); },
             [&](std::size_t slot) {
               slices.commit(slot, stream.batch(slot).reducerUsers(), stream.addPivots(slot));
               if (stream.rank() >= maxRank) {
                 stream.stop();
               }
             });
  return stream.reducedPivots();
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

  Stream stream(*this, matrix, sources);
  CombinationPlan plan(
      {targetCount, std::min({maxRank, targetCount, std::size_t{matrix.freeCount}}),
       static_cast<std::size_t>(lastYield_ * static_cast<double>(targetCount)), zerosNeeded},
      stream.sizes());
  std::vector<std::pair<Combinations, std::uint64_t>> jobs(stream.sizes().atOnce());
  std::optional<std::pair<Combinations, DenseRows<Coefficient>>> held;
  stream.run(
      [&](std::size_t slot) {
        const std::optional<Combinations> job = plan.next();
        if (job) {
          jobs[slot] = {*job, random.next()};
        }
        return job.has_value();
      },
      [&](std::size_t slot) {
        const auto& [job, seed] = jobs[slot];
        Buffer<Row> rows;
        for (std::size_t i = job.first; i < targetCount; i += job.stride) {
          rows.push_back(targets[i]);
        }
        Random own(seed);
        stream.begin(slot, job.rows).loadCombinations(rows, own);
      },
      [&](std::size_t slot) { stream.reduceByPivots(slot); },
      [&](std::size_t slot) {
        if (const Combinations& job = jobs[slot].first; job.isHeldBack) {
          held.emplace(job, stream.batch(slot).takeRows(noLeads(job.rows)));
        } else {
          plan.report(job, stream.addPivots(slot));
        }
        if (held && !plan.isSampling()) {
          stream.begin(slot, held->first.rows).load(held->second);
          plan.report(held->first, stream.addPivots(slot));
          held.reset();
        }
        if (plan.isDone()) {
          stream.stop();
        }
      });
  ensure(plan.isDone() || stream.hasFailed(), "combinations go on until enough are zero");
  lastYield_ = static_cast<double>(stream.rank()) / static_cast<double>(targetCount);
  return stream.reducedPivots();
}

template class Eliminator<std::int32_t>;
template class Eliminator<std::int64_t>;

}  // namespace conche::modular
