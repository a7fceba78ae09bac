#include "groebner/common_denominator.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>

namespace conche {

std::optional<Integer> commonDenominator(std::span<const Integer> residues, const fmpz* modulus) {
  const auto count = static_cast<slong>(residues.size());
  fmpz_mat_t lattice;
  fmpz_mat_init(lattice, count + 1, count + 1);
  fmpz_one(fmpz_mat_entry(lattice, 0, 0));
  for (slong i = 1; i <= count; ++i) {
    fmpz_smod(fmpz_mat_entry(lattice, 0, i), residues[i - 1].get(), modulus);
    fmpz_set(fmpz_mat_entry(lattice, i, i), modulus);
  }
  fmpz_lll_t settings;
  fmpz_lll_context_init(settings, 0.75, 0.51, Z_BASIS, APPROX);
  fmpz_lll(lattice, nullptr, settings);
  const slong bits = std::abs(_fmpz_vec_max_bits(fmpz_mat_entry(lattice, 0, 0), count + 1));
  Integer denominator;
  fmpz_abs(denominator.get(), fmpz_mat_entry(lattice, 0, 0));
  fmpz_mat_clear(lattice);

  Integer common;
  fmpz_gcd(common.get(), denominator.get(), modulus);
  const slong byChance = static_cast<slong>(fmpz_bits(modulus)) * count / (count + 1);
  if (bits + 4 > byChance || fmpz_is_one(common.get()) == 0) {
    return std::nullopt;
  }
  return denominator;
}

}  // namespace conche
