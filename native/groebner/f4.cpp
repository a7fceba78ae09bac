#include "groebner/f4.h"

#include "groebner/element_poly.h"
#include "groebner/modular_f4.h"
#include "groebner/rational_f4.h"
#include "poly/arithmetic.h"
#include "poly/field.h"

namespace conche {
namespace {

// Fewer polynomials than this are converted before a second thread could start.
constexpr std::size_t fewestSharedElements = 64;

template <class Coefficient>
class PrimeBasis final : public CompactBasis {
 public:
  PrimeBasis(RingPtr ring, f4::ModularBasis<Coefficient> basis)
      : ring_(std::move(ring)), field_(ring_->characteristic), basis_(std::move(basis)) {}

  std::size_t size() const override { return basis_.elements.size(); }

  Poly element(std::size_t index, const Control& control) const override {
    control.check();
    const std::uint32_t element = basis_.elements[index];
    const Coefficient* values =
        basis_.coefficients.sources()[element] + basis_.shape.element(element).start;
    Buffer<std::uint64_t> tail(basis_.shape.tailSize(element));
    for (std::size_t i = 0; i < tail.size(); ++i) {
      tail[i] = values[i] + (values[i] < 0 ? field_.modulus.n : 0);
    }
    return f4::elementPoly(ring_, field_, basis_.shape, element, std::move(tail));
  }

 private:
  RingPtr ring_;
  PrimeField field_;
  f4::ModularBasis<Coefficient> basis_;
};

// Generators that are their own reduced basis, but for their order and their leading coefficients.
// They need no primes, of which a huge coefficient would take thousands.
class GivenBasis final : public CompactBasis {
 public:
  static bool suits(const f4::Problem& problem, const Control& control) {
    // Each indeterminate's generator: leads that share none form no pair.
    std::vector<const Poly*> owners(problem.ring->indeterminates(), nullptr);
    for (const Poly* generator : problem.generators) {
      for (std::size_t i = 0; i < owners.size(); ++i) {
        if (generator->monomial(0)[i] != 0 && std::exchange(owners[i], generator) != nullptr) {
          return false;
        }
      }
    }
    return !problem.options.wanted &&
           std::ranges::all_of(problem.generators, [&](const Poly* generator) {
             control.check();
             return !generator->isConstant() && hasReducedTail(*generator, owners);
           });
  }

  explicit GivenBasis(const f4::Problem& problem) {
    for (const Poly* generator : problem.generators) {
      elements_.push_back(monic(*generator));
    }
    std::ranges::sort(elements_, [&](const Poly& a, const Poly& b) {
      return problem.ring->ordering.compare(a.monomial(0), b.monomial(0)) < 0;
    });
  }

  std::size_t size() const override { return elements_.size(); }
  Poly element(std::size_t index, const Control& /*control*/) const override {
    return elements_[index];
  }

 private:
  static bool hasReducedTail(const Poly& poly, std::span<const Poly* const> owners) {
    for (std::size_t term = 1; term < poly.size(); ++term) {
      const Monomial monomial = poly.monomial(term);
      for (std::size_t i = 0; i < owners.size(); ++i) {
        if (monomial[i] != 0 && owners[i] != nullptr && divides(owners[i]->monomial(0), monomial)) {
          return false;
        }
      }
    }
    return true;
  }

  Polys elements_;
};

template <class Coefficient>
std::unique_ptr<CompactBasis> primeBasis(const f4::Problem& problem, Control& control) {
  auto basis = f4::modularBasis<Coefficient>(problem, problem.ring->characteristic,
                                             control.nextSeed(), nullptr, control);
  if (!basis) {
    fail(ErrorCode::Internal, "Internal error, please report it: a leading coefficient is zero");
  }
  return std::make_unique<PrimeBasis<Coefficient>>(problem.ring, std::move(*basis));
}

}  // namespace

void CompactBasis::forEachElement(Control& control,
                                  const std::function<void(std::size_t, Poly)>& take) const {
  const auto convert = [&](std::size_t i, unsigned /*worker*/) { take(i, element(i, control)); };
  if (size() >= fewestSharedElements) {
    control.parallelFor(size(), convert);
    return;
  }
  for (std::size_t i = 0; i < size(); ++i) {
    convert(i, 0);
  }
}

Polys CompactBasis::elements(Control& control) const {
  std::vector<std::optional<Poly>> converted(size());
  forEachElement(control, [&](std::size_t i, Poly poly) { converted[i] = std::move(poly); });
  Polys polys;
  for (std::optional<Poly>& poly : converted) {
    polys.push_back(std::move(*poly));
  }
  return polys;
}

std::unique_ptr<CompactBasis> f4CompactBasis(const RingPtr& ring, std::span<const Poly> generators,
                                             const F4Options& options, Control& control) {
  requireExact(*ring);
  ensure(ring->ordering.isWellOrdering(), "F4 is given a well-ordering");
  f4::Problem problem{ring, {}, options};
  for (const Poly& generator : generators) {
    if (!generator.isZero()) {
      problem.generators.push_back(&generator);
    }
  }
  if (ring->field == FieldKind::Rational) {
    return GivenBasis::suits(problem, control) ? std::make_unique<GivenBasis>(problem)
                                               : f4::rationalBasis(problem, control);
  }
  return ring->characteristic < modular::smallPrimeBound
             ? primeBasis<std::int32_t>(problem, control)
             : primeBasis<std::int64_t>(problem, control);
}

Polys f4Basis(const RingPtr& ring, std::span<const Poly> generators, const F4Options& options,
              Control& control) {
  return f4CompactBasis(ring, generators, options, control)->elements(control);
}

}  // namespace conche
