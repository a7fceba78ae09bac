#include "groebner/modular_f4.h"

#include <algorithm>
#include <cmath>

#include "core/error.h"
#include "groebner/generators.h"
#include "groebner/matrix_builder.h"
#include "groebner/pair_queue.h"
#include "groebner/tail_inspector.h"

namespace conche::f4 {
namespace {

constexpr double safetyBits = 61;

PairRules pairRules(const Problem& problem) {
  const F4Options& options = problem.options;
  PairRules rules{options.grading,
                  !options.grading.empty() || !problem.ring->ordering.isDegreeCompatible(),
                  options.componentIndeterminate, options.firstUnpairedComponent};
  rules.grading.resize(problem.ring->indeterminates(), 1);
  return rules;
}

template <class Coefficient>
class Run {
 public:
  Run(const Problem& problem, MonomialLayout layout, CoefficientStore<Coefficient> generators,
      std::uint64_t prime, std::uint64_t seed, Trace* trace, Control& control)
      : problem_(problem),
        control_(control),
        trace_(trace),
        random_(seed),
        shape_(std::move(layout)),
        coefficients_(std::move(generators)),
        pairs_(shape_, pairRules(problem)),
        builder_(shape_, control),
        eliminator_(prime, control) {}

  ModularBasis<Coefficient> compute() && {
    addGenerators();
    while (!pairs_.empty()) {
      const std::uint64_t degree = pairs_.lowestDegree();
      const std::size_t maxRank = missingLeads(degree);
      const Buffer<Pair> selected = pairs_.takeNext(pairsWorthTrying(maxRank));
      if (maxRank > 0) {
        reportProgress(selected.size());
        const modular::BlockMatrix& matrix = builder_.forPairs(selected);
        FamilyPlan plan = store(echelonForm(matrix, maxRank));
        addNewElements(plan, builder_.freeMonomials(), degree);
        record(matrix, std::move(plan), false);
      }
    }
    Buffer<std::uint32_t> elements = reduceTails();
    if (trace_ != nullptr) {
      trace_->keepOnlyStepsFor(elements, coefficients_.sources().size());
    }
    return {std::move(shape_), std::move(coefficients_), std::move(elements)};
  }

 private:
  using Reduced = typename modular::Eliminator<Coefficient>::Result;

  std::size_t words() const { return shape_.layout().words(); }
  modular::RowUsage* usage() { return trace_ != nullptr ? &usage_ : nullptr; }

  std::vector<OwnedMonomial> activeLeads() const {
    std::vector<OwnedMonomial> leads;
    for (const std::uint32_t element : shape_.active()) {
      shape_.layout().unpack(shape_.lead(element),
                             leads.emplace_back(problem_.ring->indeterminates()).data());
    }
    return leads;
  }

  Buffer<std::uint32_t> wantedElements() const {
    const std::span<const std::uint32_t> active = shape_.active();
    const std::vector<bool> wanted = problem_.options.wanted
                                         ? problem_.options.wanted(activeLeads())
                                         : std::vector(active.size(), true);
    Buffer<std::uint32_t> elements;
    for (std::size_t i = 0; i < active.size(); ++i) {
      if (wanted.at(i)) {
        elements.push_back(active[i]);
      }
    }
    return elements;
  }

  void addGenerators() {
    for (const Poly* generator : problem_.generators) {
      Buffer<Word> monomials(generator->size() * words());
      std::uint64_t sugar = 0;
      for (std::size_t term = 0; term < generator->size(); ++term) {
        shape_.layout().pack(generator->monomial(term), &monomials[term * words()]);
        sugar = std::max(sugar, pairs_.degreeOf(&monomials[term * words()]));
      }
      const std::uint32_t family = shape_.addFamily({monomials.begin() + words(), monomials.end()});
      pairs_.addGenerator(shape_.addElement(monomials.data(), {family, 0, sugar}));
    }
  }

  std::size_t missingLeads(std::uint64_t degree) {
    if (!problem_.options.missingLeads) {
      return SIZE_MAX;
    }
    if (degree != countedDegree_) {
      countedDegree_ = degree;
      pairsBeforeDegree_ = pairsDone_;
      stillMissing_ = problem_.options.missingLeads(degree, activeLeads());
    }
    return stillMissing_;
  }

  // A few pairs mostly give the few leads that are known to be missing. If not, take ever more.
  std::size_t pairsWorthTrying(std::size_t missing) const {
    return missing == 0 || missing > UINT32_MAX
               ? SIZE_MAX
               : std::max({std::size_t{16}, 4 * missing, 4 * (pairsDone_ - pairsBeforeDegree_)});
  }

  void reportProgress(std::size_t selected) {
    // Over Q this is one of many runs, and only the first says how far the whole has come.
    if (trace_ != nullptr || problem_.ring->field == FieldKind::Prime) {
      control_.report("reducing pairs", static_cast<double>(pairsDone_),
                      static_cast<double>(pairsDone_ + selected + pairs_.size()));
    }
    control_.check();
    pairsDone_ += selected;
  }

  Reduced echelonForm(const modular::BlockMatrix& matrix, std::size_t maxRank) {
    if (trace_ != nullptr || problem_.options.exhaustive) {
      return eliminator_.echelonForm(matrix, coefficients_.sources(), maxRank, usage());
    }
    // Matrix k gets the share 1/(k(k + 1)) of the risk, and these add up to 1.
    const auto k = static_cast<double>(++matrixCount_);
    return eliminator_.likelyEchelonForm(matrix, coefficients_.sources(), maxRank,
                                         safetyBits + std::log2(k * (k + 1)), random_);
  }

  FamilyPlan store(const Reduced& reduced) {
    if (!reduced) {
      fail(ErrorCode::Internal, "Internal error, please report it: a column has no reducer");
    }
    FamilyPlan plan = planFamilies(*reduced);
    ensure(coefficients_.addRows(plan, *reduced), "rows fit their own plan");
    return plan;
  }

  // Returns the index of the plan's first family.
  std::uint32_t addFamilies(const FamilyPlan& plan, const Buffer<Word>& monomials) {
    const std::uint32_t first = shape_.familyCount();
    for (const Buffer<std::uint32_t>& columns : plan.supports) {
      Buffer<Word> support(columns.size() * words());
      for (std::size_t i = 0; i < columns.size(); ++i) {
        std::copy_n(&monomials[columns[i] * words()], words(), &support[i * words()]);
      }
      shape_.addFamily(std::move(support));
    }
    return first;
  }

  // The leads descend, so none is a multiple of one that is already active.
  void addNewElements(const FamilyPlan& plan, const Buffer<Word>& monomials, std::uint64_t degree) {
    const std::uint32_t firstFamily = addFamilies(plan, monomials);
    for (const FamilyPlan::Row& row : plan.rows) {
      control_.check();
      const Word* lead = &monomials[row.lead * words()];
      pairs_.addElement(shape_.addElement(
          lead, {firstFamily + row.family, row.start, std::max(degree, pairs_.degreeOf(lead))}));
    }
    stillMissing_ -= std::min(stillMissing_, plan.rows.size());
  }

  void record(const modular::BlockMatrix& matrix, FamilyPlan plan, bool reducesTails) {
    if (trace_ != nullptr && !plan.rows.empty()) {
      trace_->record(matrix, usage_, std::move(plan), reducesTails);
    }
  }

  Buffer<std::uint32_t> reduceTails() {
    Buffer<std::uint32_t> reduced;
    Buffer<std::uint32_t> unreduced;
    TailInspector inspector(shape_, control_);
    for (const std::uint32_t element : wantedElements()) {
      (inspector.isReducible(element) ? unreduced : reduced).push_back(element);
    }
    for (std::size_t done = 0; done < unreduced.size();) {
      const std::size_t count = tailsForOneMatrix(std::span(unreduced).subspan(done));
      replaceTails(std::span(unreduced).subspan(done, count), reduced);
      done += count;
    }
    std::sort(reduced.begin(), reduced.end(), [&](std::uint32_t a, std::uint32_t b) {
      return shape_.layout().greater(shape_.lead(b), shape_.lead(a), words());
    });
    return reduced;
  }

  std::size_t tailsForOneMatrix(std::span<const std::uint32_t> elements) const {
    std::size_t count = 0;
    for (std::size_t terms = 0; count < elements.size() && hasRoomForRow(count, terms); ++count) {
      terms += shape_.tailSize(elements[count]);
    }
    return count;
  }

  void replaceTails(std::span<const std::uint32_t> elements, Buffer<std::uint32_t>& results) {
    const modular::BlockMatrix& matrix = builder_.forTails(elements);
    FamilyPlan plan = store(eliminator_.remainders(matrix, coefficients_.sources(), usage()));
    const std::uint32_t firstFamily = addFamilies(plan, builder_.freeMonomials());
    for (std::size_t i = 0; i < elements.size(); ++i) {
      const Buffer<Word> lead(shape_.lead(elements[i]), shape_.lead(elements[i]) + words());
      results.push_back(shape_.addElement(
          lead.data(), {firstFamily + plan.rows[i].family, plan.rows[i].start, 0}));
    }
    record(matrix, std::move(plan), true);
  }

  const Problem& problem_;
  Control& control_;
  Trace* trace_;
  Random random_;
  BasisShape shape_;
  CoefficientStore<Coefficient> coefficients_;
  PairQueue pairs_;
  MatrixBuilder builder_;
  modular::Eliminator<Coefficient> eliminator_;
  modular::RowUsage usage_;
  std::size_t matrixCount_ = 0;
  std::size_t pairsDone_ = 0;
  std::size_t pairsBeforeDegree_ = 0;
  std::optional<std::uint64_t> countedDegree_;
  std::size_t stillMissing_ = 0;
};

}  // namespace

template <class Coefficient>
std::optional<ModularBasis<Coefficient>> modularBasis(const Problem& problem, std::uint64_t prime,
                                                      std::uint64_t seed, Trace* trace,
                                                      Control& control) {
  for (unsigned fieldBits = 8; fieldBits <= 64; fieldBits *= 2) {
    auto generators = generatorsModulo<Coefficient>(problem.generators, prime);
    if (!generators) {
      return std::nullopt;
    }
    if (trace != nullptr) {
      trace->steps.clear();
    }
    try {
      return Run<Coefficient>(problem,
                              MonomialLayout(problem.ring->ordering, fieldBits,
                                             problem.options.componentIndeterminate),
                              std::move(*generators), prime, seed, trace, control)
          .compute();
    } catch (const FieldOverflow&) {
      continue;
    }
  }
  fail(ErrorCode::Limit, "A monomial's weight in the ordering is larger than the limit of 2^63.");
}

template std::optional<ModularBasis<std::int32_t>> modularBasis(const Problem&, std::uint64_t,
                                                                std::uint64_t, Trace*, Control&);
template std::optional<ModularBasis<std::int64_t>> modularBasis(const Problem&, std::uint64_t,
                                                                std::uint64_t, Trace*, Control&);

}  // namespace conche::f4
