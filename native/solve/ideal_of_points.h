#pragma once

#include <span>

#include "core/control.h"
#include "ideal/basis.h"
#include "poly/poly.h"

namespace conche {

// The reduced Gröbner basis of the polynomials that vanish at the points. Each point is a constant
// polynomial per indeterminate, and may be given more than once.
Polys idealOfPoints(const RingPtr& ring, std::span<const Polys> points, Certainty certainty,
                    Control& control);

}  // namespace conche
