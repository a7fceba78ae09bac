#include "ideal/basis.h"

#include "groebner/buchberger.h"
#include "poly/field.h"

namespace conche {

void requireBasisRing(const Ring& ring) {
  requireExact(ring);
  if (!ring.ordering.isWellOrdering()) {
    fail(ErrorCode::InvalidArgument,
         "A Gröbner basis needs a well-ordering, in which 1 is the smallest monomial. Use "
         "DegRevLex, DegLex, Lex, or a matrix whose columns each begin with a positive entry.");
  }
}

Polys groebnerBasis(const RingPtr& ring, std::span<const Poly> generators, Control& control,
                    Certainty /*certainty*/) {
  requireBasisRing(*ring);
  return buchbergerBasis(ring, generators, control);
}

}  // namespace conche
