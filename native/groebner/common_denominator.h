#pragma once

#include <optional>
#include <span>

#include "core/numbers.h"

namespace conche {

// A small d > 0, coprime to the modulus, that makes d times every residue small; found by lattice
// reduction. Absent if the best one is no smaller than chance would give.
std::optional<Integer> commonDenominator(std::span<const Integer> residues, const fmpz* modulus);

}  // namespace conche
