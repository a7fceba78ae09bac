#include "ideal/homogeneous.h"

#include <map>

#include "core/limits.h"
#include "ideal/certify.h"
#include "ideal/hilbert.h"
#include "ideal/normal_form.h"
#include "poly/arithmetic.h"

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

bool hasReducibleTerm(const Poly& form, const Monomials& leads, Control& control) {
  for (std::size_t term = 0; term < form.size(); ++term) {
    if (term % 64 == 0) {
      control.check();
    }
    if (std::ranges::any_of(leads,
                            [&](Monomial lead) { return divides(lead, form.monomial(term)); })) {
      return true;
    }
  }
  return false;
}

// Reduces homogeneous tails until no dehomogenised lead divides a term. Done after dehomogenising,
// that would pass through far higher degrees; here the degree rises only as far as it must.
void reduceWithRisingDegree(Polys& tails, const Monomials& leads, const Polys& basis,
                            Control& control) {
  std::vector<std::size_t> open(tails.size());
  std::iota(open.begin(), open.end(), 0);
  for (Exponent risen = 0;;) {
    std::erase_if(open, [&](std::size_t i) { return !hasReducibleTerm(tails[i], leads, control); });
    if (open.empty()) {
      return;
    }
    OwnedMonomial step(leads[0].size() + 1, 0);
    step.back() = 1 + risen / 32;
    risen += step.back();
    Polys raised;
    for (const std::size_t i : open) {
      raised.push_back(multiplyByMonomial(tails[i], step));
    }
    raised = normalForms(raised, basis, control);
    for (std::size_t k = 0; k < open.size(); ++k) {
      tails[open[k]] = std::move(raised[k]);
    }
  }
}

// From the wanted part of a reduced homogeneous basis to that of the reduced basis in the ring.
Polys dehomogenizedBasis(Polys basis, const RingPtr& ring, Control& control) {
  if (std::ranges::all_of(basis, [](const Poly& form) { return form.monomial(0).back() == 0; })) {
    for (Poly& form : basis) {
      control.check();
      form = dehomogenized(form, ring);
    }
    return basis;
  }
  Monomials leads = leadingMonomials(basis);
  for (OwnedMonomial& lead : leads) {
    lead.pop_back();
  }
  const std::vector<bool> isMinimal = minimalMarks(leads, control);
  Monomials minimal;
  Polys tails;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    if (isMinimal[i]) {
      minimal.push_back(std::move(leads[i]));
      tails.push_back(termRange(basis[i], 1, basis[i].size()));
    }
  }
  reduceWithRisingDegree(tails, minimal, basis, control);
  for (std::size_t i = 0; i < tails.size(); ++i) {
    control.check();
    tails[i] = add(Poly::fromMonomial(ring, minimal[i]), dehomogenized(tails[i], ring));
  }
  return tails;
}

std::pair<Space, Polys> homogenizedIn(const Space& space, std::span<const Poly> generators,
                                      const Weights& grading, Control& control) {
  Space graded{extendedRing(*space.ring, homogeneousOrdering(space.ring->ordering, grading)),
               space.isModule};
  Polys forms;
  for (const Poly& generator : generators) {
    control.check();
    forms.push_back(homogenized(generator, graded.ring, grading));
  }
  return {std::move(graded), std::move(forms)};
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
  const auto [graded, forms] = homogenizedIn(space, generators, options.grading, control);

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
    basis = wantedPart(space, std::move(basis));
  } else {
    basis = f4Basis(graded.ring, forms, options, control);
  }
  basis = dehomogenizedBasis(std::move(basis), space.ring, control);
  sortByLead(basis);
  return basis;
}

Polys generatorsByHomogenizing(const Space& space, std::span<const Poly> generators,
                               std::size_t first, Control& control) {
  F4Options options = f4OptionsFor(space, Certainty::Probable);
  options.grading.assign(space.ring->indeterminates() + 1, 1);
  options.firstUnpairedComponent = first;
  const auto [graded, forms] = homogenizedIn(space, generators, options.grading, control);
  Polys found = f4Basis(graded.ring, forms, options, control);
  for (Poly& form : found) {
    control.check();
    form = dehomogenized(form, space.ring);
  }
  return found;
}

}  // namespace conche
