#include "solve/rational_points.h"

#include "poly/mapping.h"
#include "solve/representation.h"
#include "solve/subspaces.h"

namespace conche {
namespace {

std::vector<RationalPoint> pointsOverRationals(const RationalQuotient& quotient,
                                               Certainty certainty, Control& control) {
  std::vector<RationalPoint> points;
  for (const Representation& part : representSolutions(quotient, certainty, control)) {
    const IntegerPoly slope = derivative(part.eliminant);
    for (const Rational& root : rationalRoots(part.eliminant, control)) {
      const Rational common = valueAt(slope, root, control);
      RationalPoint point{{}, part.multiplicity};
      for (std::size_t i = 0; i < part.numerators.size(); ++i) {
        const Rational denominator = RationalField::multiply(common, part.denominators[i]);
        point.coordinates.push_back(RationalField::multiply(
            valueAt(part.numerators[i], root, control), RationalField::inverse(denominator)));
      }
      points.push_back(std::move(point));
    }
  }
  return points;
}

// The part of the algebra that belongs to the zeros whose last coordinates are given.
struct Fibre {
  ModularRow generator;
  std::vector<Rational> lastCoordinates;  // The last one first.
};

ResiduePoly withoutRoot(ResiduePoly poly, std::uint64_t root, const Control& control) {
  const ResiduePoly factor = ResiduePoly::withRoot(poly.field(), root);
  while (nmod_poly_evaluate_nmod(poly.get(), root) == 0) {
    control.check();
    poly = poly / factor;
  }
  return poly;
}

// A small field may have no linear form that tells the zeros apart, so the algebra is split by one
// indeterminate at a time. The dimension of a point's part is its multiplicity.
std::vector<RationalPoint> pointsModuloPrime(ModularAlgebra algebra) {
  Control& control = algebra.control();
  const std::size_t width = algebra.staircase().ring()->indeterminates();
  std::vector<RationalPoint> points;
  std::vector<Fibre> pending{{algebra.one(), {}}};
  while (!pending.empty()) {
    control.report("Finding points", static_cast<double>(points.size()));
    Fibre fibre = std::move(pending.back());
    pending.pop_back();
    const std::vector<Rational>& known = fibre.lastCoordinates;
    if (known.size() == width) {
      points.push_back(
          {{known.rbegin(), known.rend()}, idealSpan(algebra, {fibre.generator}).rank()});
      continue;
    }
    const Orbit orbit(algebra, width - 1 - known.size(), std::move(fibre.generator));
    for (const std::uint64_t root : rootsInField(orbit.annihilator(), control)) {
      pending.push_back({orbit.times(withoutRoot(orbit.annihilator(), root, control)), known});
      pending.back().lastCoordinates.emplace_back(nearestResidue(root, algebra.field().modulus.n));
    }
  }
  return points;
}

bool comesFirst(const RationalPoint& left, const RationalPoint& right) {
  return std::lexicographical_compare(
      left.coordinates.begin(), left.coordinates.end(), right.coordinates.begin(),
      right.coordinates.end(),
      [](const Rational& a, const Rational& b) { return fmpq_cmp(a.get(), b.get()) < 0; });
}

}  // namespace

std::vector<RationalPoint> rationalPoints(const RingPtr& ring, std::span<const Poly> basis,
                                          Certainty certainty, Control& control) {
  requireExact(*ring);
  std::vector<RationalPoint> points;
  if (isUnitIdeal(basis)) {
    return points;
  }
  if (ring->field == FieldKind::Rational) {
    const RationalQuotient quotient(ring, basis, control);
    requireSolvableSize(quotient.staircase());
    points = pointsOverRationals(quotient, certainty, control);
  } else {
    const Staircase staircase(ring, basis, control);
    requireSolvableSize(staircase);
    points =
        pointsModuloPrime(algebraOf(PrimeField(ring->characteristic), staircase, basis, control));
  }
  std::sort(points.begin(), points.end(), comesFirst);
  return points;
}

}  // namespace conche
