#include "ideal/space.h"

#include "ideal/monomial_ideal.h"
#include "ideal/normal_form.h"
#include "poly/arithmetic.h"
#include "poly/mapping.h"

namespace conche {

RingPtr extendedRing(const Ring& ring, Ordering ordering) {
  std::vector<std::string> names = ring.names;
  while (names.size() < ordering.indeterminates()) {
    names.push_back("#" + std::to_string(names.size()));
  }
  return std::make_shared<const Ring>(
      Ring{ring.field, ring.characteristic, std::move(names), std::move(ordering)});
}

Ordering refinedByDegRevLex(std::vector<Ordering::Weights> rows, std::size_t indeterminates) {
  Ordering degRevLex(Ordering::Kind::DegRevLex, indeterminates);
  if (rows.empty()) {
    return degRevLex;
  }
  for (Ordering::Weights& row : degRevLex.matrix()) {
    rows.push_back(std::move(row));
  }
  return {std::move(rows), indeterminates};
}

Polys nonZeroIn(const RingPtr& ring, std::span<const Poly> polys, Control& control) {
  Polys result;
  for (const Poly& poly : polys) {
    control.check();
    if (!poly.isZero()) {
      result.push_back(poly.ring() == ring ? poly : mapPoly(poly, ring));
    }
  }
  return result;
}

void sortByLead(Polys& polys) {
  std::sort(polys.begin(), polys.end(), [](const Poly& a, const Poly& b) {
    return a.ring()->ordering.compare(a.monomial(0), b.monomial(0)) < 0;
  });
}

Polys reducedBasis(const Space& space, Polys basis, Control& control) {
  const std::vector<bool> marks = minimalMarks(leadingMonomials(basis), control);
  Polys minimal;
  Polys tails;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    if (marks[i] && space.wants(basis[i].monomial(0))) {
      control.check();
      minimal.push_back(monic(basis[i]));
      tails.push_back(termRange(minimal.back(), 1, basis[i].size()));
    }
  }
  basis.clear();
  tails = normalForms(tails, minimal, control);
  for (std::size_t i = 0; i < minimal.size(); ++i) {
    minimal[i] = add(termAt(minimal[i], 0), tails[i]);
  }
  sortByLead(minimal);
  return minimal;
}

}  // namespace conche
