#pragma once

#include <functional>
#include <optional>
#include <span>

#include "core/control.h"
#include "poly/poly.h"

namespace conche {

struct F4Options {
  // The grading by which pairs are chosen, one weight >= 0 per indeterminate. Empty means all 1.
  std::vector<std::int64_t> grading;

  // For a module whose vectors are written as polynomials: the indeterminate whose exponent is the
  // component c. Pairs form only within a component. Another indeterminate must have the exponent
  // rank - c, which makes monomials of different components neither divide nor be coprime. More
  // may hold other functions of c for the ordering or the grading to use, such as a degree shift.
  std::optional<std::size_t> componentIndeterminate;

  // For generators that are homogeneous in the grading, when the Hilbert function is known: how
  // many leading monomials of this degree the basis lacks, given the minimal ones so far. F4 stops
  // reducing the degree's pairs once it has found that many. Called modulo a prime, on any thread.
  std::function<std::size_t(std::uint64_t degree, std::span<const OwnedMonomial> leads)>
      missingLeads;

  // Over Q, the primes to try before random ones, each below 2^31. For tests of unlucky primes.
  std::vector<std::uint32_t> firstPrimes;
};

// The reduced Gröbner basis under the ring's own ordering, monic, by ascending leading monomial.
// The ring must be exact and well-ordered. ideal/basis.h chooses a faster route where there is one.
Polys f4Basis(const RingPtr& ring, std::span<const Poly> generators, const F4Options& options,
              Control& control);

}  // namespace conche
