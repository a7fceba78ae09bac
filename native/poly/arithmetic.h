#pragma once

#include <cstdint>
#include <span>

#include "core/control.h"
#include "poly/poly.h"

// The operands of each function share a ring.
namespace conche {

Poly add(const Poly& left, const Poly& right);
Poly subtract(const Poly& left, const Poly& right);
Poly sum(const RingPtr& ring, Polys summands);
Poly negate(const Poly& poly);
Poly scale(const Poly& poly, const Poly& constant);
// Zero stays zero.
Poly monic(const Poly& poly);
Poly multiplyByMonomial(const Poly& poly, Monomial monomial);
// For a monomial that divides every term.
Poly divideByMonomial(const Poly& poly, Monomial monomial);

Poly multiply(const Poly& left, const Poly& right, Control& control);
// 0^0 is 1. Throws LIMIT beforehand if the result could be enormous.
Poly power(const Poly& base, std::uint64_t exponent, Control& control);

// The terms from `first` up to but not including `last`.
Poly termRange(const Poly& poly, std::size_t first, std::size_t last);
inline Poly termAt(const Poly& poly, std::size_t term) {
  return termRange(poly, term, term + 1);
}
// As a constant polynomial.
Poly coefficientAt(const Poly& poly, std::size_t term);
Poly coefficientOf(const Poly& poly, Monomial monomial);

}  // namespace conche
