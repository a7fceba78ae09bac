#pragma once

#include <functional>

#include "core/control.h"
#include "poly/poly.h"

namespace conche {

// For two ways to one result, of which either may be the faster by any factor. The favourite runs
// once. The outsider is tried first for a moment, and again from its start whenever the favourite's
// time has doubled, for a small share of that time. It also takes over if the favourite meets a
// limit.
Polys race(const std::function<Polys()>& favourite, const std::function<Polys(Control&)>& outsider,
           Control& control);

}  // namespace conche
