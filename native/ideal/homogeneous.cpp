#include "ideal/homogeneous.h"

#include <map>

#include "core/limits.h"
#include "ideal/certify.h"
#include "ideal/hilbert.h"

namespace conche {
namespace {

using Weights = Ordering::Weights;

// By degree, and then as the other indeterminates compare. The new one is the last.
Ordering homogeneousOrdering(const Ordering& ordering, const Weights& grading) {
  const std::size_t width = grading.size();
  if (ordering.kind() == Ordering::Kind::DegRevLex && grading == Weights(width, 1)) {
    return {Ordering::Kind::DegRevLex, width};
  }
  std::vector<Weights> rows{grading};
  for (Weights& row : ordering.matrix()) {
    row.push_back(0);
    if (std::equal(row.begin(), row.end() - 1, grading.begin())) {
      // The same comparison, in a form that F4 packs more tightly.
      row.assign(width, 0);
      row.back() = -1;
    }
    rows.push_back(std::move(row));
  }
  return {std::move(rows), width};
}

Poly homogenized(const Poly& poly, const RingPtr& ring, const Weights& grading) {
  std::uint64_t degree = 0;
  for (std::size_t term = 0; term < poly.size(); ++term) {
    degree = std::max(degree, weightedDegree(poly.monomial(term), grading));
  }
  Buffer<Exponent> exponents;
  exponents.reserve(poly.size() * ring->indeterminates());
  for (std::size_t term = 0; term < poly.size(); ++term) {
    const Monomial monomial = poly.monomial(term);
    exponents.insert(exponents.end(), monomial.begin(), monomial.end());
    // Saturates, so that Poly::fromTerms sees an exponent that is too large.
    exponents.push_back(static_cast<Exponent>(std::min<std::uint64_t>(
        degree - weightedDegree(monomial, grading), limits::maxExponent + 1)));
  }
  return Poly::fromTerms(ring, std::move(exponents), poly.anyCoefficients());
}

Poly dehomogenized(const Poly& poly, const RingPtr& ring) {
  Buffer<Exponent> exponents;
  exponents.reserve(poly.size() * ring->indeterminates());
  for (std::size_t term = 0; term < poly.size(); ++term) {
    exponents.insert(exponents.end(), poly.monomial(term).begin(), poly.monomial(term).end() - 1);
  }
  return Poly::fromSortedTerms(ring, std::move(exponents), poly.anyCoefficients());
}

// The numerator of the Hilbert series of what the leads generate, rather than of the quotient.
SeriesNumerator spanNumerator(const Space& space, std::span<const OwnedMonomial> leads,
                              const Weights& grading, Control& control) {
  std::map<Exponent, Monomials> byComponent;
  for (const OwnedMonomial& lead : leads) {
    byComponent[space.componentOf(lead)].push_back(lead);
  }
  SeriesNumerator sum;
  for (auto& [component, monomials] : byComponent) {
    const std::uint64_t shift = weightedDegree(Monomial(monomials[0]).first(space.tags()), grading);
    for (OwnedMonomial& monomial : monomials) {
      monomial.resize(grading.size());
      std::fill_n(monomial.begin(), space.tags(), 0);
    }
    addShifted(sum, {{0, Integer(1)}}, shift, 1);
    addShifted(sum, hilbertNumerator(std::move(monomials), grading, control), shift, -1);
  }
  return sum;
}

// Two series first differ where their numerators do, and by as much. A difference in an earlier
// degree means an unlucky prime, about which nothing is known.
std::size_t shortfall(const SeriesNumerator& target, SeriesNumerator reached,
                      std::uint64_t degree) {
  addShifted(reached, target, 0, -1);
  if (reached.empty() || reached.begin()->first > degree) {
    return 0;
  }
  const auto& [exponent, surplus] = *reached.begin();
  const bool fits =
      exponent == degree && fmpz_sgn(surplus.get()) < 0 && fmpz_fits_si(surplus.get()) != 0;
  return fits ? static_cast<std::size_t>(-fmpz_get_si(surplus.get())) : SIZE_MAX;
}

}  // namespace

F4Options f4OptionsFor(const Space& space, Certainty certainty) {
  F4Options options;
  if (space.isModule) {
    options.componentIndeterminate = Space::Component;
  }
  if (!space.dropped.empty()) {
    options.wanted = [&space](std::span<const OwnedMonomial> leads) {
      std::vector<bool> wanted;
      for (const OwnedMonomial& lead : leads) {
        wanted.push_back(space.wants(lead));
      }
      return wanted;
    };
  }
  options.exhaustive = certainty == Certainty::Proved;
  return options;
}

Polys basisByHomogenizing(const Space& space, std::span<const Poly> generators,
                          const Weights& grading, std::optional<Monomials> knownLeads, Run run) {
  Control& control = run.control;
  F4Options options = f4OptionsFor(space, run.certainty);
  options.grading = grading;
  options.grading.push_back(1);
  const Space graded{
      extendedRing(*space.ring, homogeneousOrdering(space.ring->ordering, options.grading)),
      space.isModule};
  Polys forms;
  for (const Poly& generator : generators) {
    control.check();
    forms.push_back(homogenized(generator, graded.ring, options.grading));
  }

  SeriesNumerator target;
  if (knownLeads) {
    target = spanNumerator(space, *knownLeads, options.grading, control);
    options.missingLeads = [&](std::uint64_t degree, std::span<const OwnedMonomial> leads) {
      return shortfall(target, spanNumerator(space, leads, options.grading, control), degree);
    };
  }
  Polys basis;
  if (run.certainty == Certainty::Proved && space.ring->field == FieldKind::Rational) {
    options.wanted = nullptr;
    basis = provedHomogeneousBasis(graded, forms, options, control);
  } else {
    basis = f4Basis(graded.ring, forms, options, control);
  }

  bool isReduced = true;
  for (Poly& poly : basis) {
    control.check();
    isReduced = isReduced && poly.monomial(0).back() == 0 && space.wants(poly.monomial(0));
    poly = dehomogenized(poly, space.ring);
  }
  if (!isReduced) {
    return reducedBasis(space, std::move(basis), control);
  }
  sortByLead(basis);
  return basis;
}

}  // namespace conche
