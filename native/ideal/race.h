#pragma once

#include <functional>

#include "core/control.h"
#include "poly/poly.h"

namespace conche {

using Route = std::function<Polys(Control&)>;

// For two routes to one result, of which either may be the faster by any factor. The favourite runs
// once. The outsider gets a head start, and is tried again from its beginning whenever the
// favourite's time has doubled, for a share of that time. It also takes over if the favourite meets
// a limit.
Polys race(const Route& favourite, const Route& outsider, double headStartMs, Control& control);

}  // namespace conche
