#pragma once

#include <optional>

#include "ideal/free_module.h"
#include "ideal/submodule.h"

namespace conche {

// Generators of the syzygies, as vectors of `target`, which has a component for each generator.
// They are read off the reductions of one basis, and are a minimal set for homogeneous input.
// The ring must be DegRevLex. Absent if the input is too dense or too small to gain by that.
std::optional<Polys> schreyerSyzygies(const Submodule& generators, const FreeModule& target,
                                      Control& control);

}  // namespace conche
