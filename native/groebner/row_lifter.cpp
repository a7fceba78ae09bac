#include "groebner/row_lifter.h"

#include <atomic>
#include <memory>

#include "groebner/common_denominator.h"
#include "groebner/crt.h"

namespace conche {
namespace {

constexpr slong spareBits = 26;

// The lattice needs 9/8 of the fractions' size where one fraction alone needs twice that size. It
// pays when images are dear, which their length shows, and its reduction cannot be interrupted.
constexpr std::size_t latticeRank = 8;
constexpr std::size_t fewestEntriesForLattice = 4000;
constexpr std::size_t mostPrimesForLattice = 400;

}  // namespace

// Extends rows as far as one modulus allows.
class RowLifter::Attempt {
 public:
  Attempt(const Crt& crt, const Control& control)
      : crt_(crt),
        control_(control),
        solver_(crt),
        room_(static_cast<slong>(fmpz_bits(crt.modulus())) - spareBits - 2) {}

  // Returns whether the row is now known.
  bool extend(Row& row, const fmpz* guess, bool tryHard, bool tryLattice) {
    if (row.known.size() < row.length) {
      setDenominator(row.known.size() > 0 ? row.known.lastDenominator() : guess);
    }
    while (row.known.size() < row.length) {
      control_.check();
      const bool found =
          fitsDenominator(row) || fitsFurtherFactor(std::min(room_ / 2, slong{64})) ||
          (tryHard && fitsOtherDenominator(row)) || (tryLattice && fitsLatticeDenominator(row));
      if (!found) {
        return false;
      }
      row.known.append(numerator_.get(), denominator_.get());
    }
    row.images = std::vector<Buffer<std::uint32_t>>();
    row.known.shrinkToFit();
    return true;
  }

 private:
  void setDenominator(const fmpz* denominator) {
    fmpz_set(denominator_.get(), denominator);
    solver_.setFactor(denominator);
  }

  bool fitsDenominator(const Row& row) {
    residues_.resize(row.images.size());
    for (std::size_t i = 0; i < residues_.size(); ++i) {
      residues_[i] = row.images[i][row.known.size()];
    }
    solver_.solve(numerator_.get(), residues_);
    return static_cast<slong>(fmpz_bits(numerator_.get())) <= std::max(room_, slong{0});
  }

  // Whether numerator_, which was too large, is a fraction with a denominator of so many bits.
  bool fitsFurtherFactor(slong bits) {
    if (bits < 1) {
      return false;
    }
    Integer residue;
    Integer numeratorBound;
    Integer denominatorBound;
    fmpz_mod(residue.get(), numerator_.get(), crt_.modulus());
    fmpz_setbit(numeratorBound.get(), room_ - bits);
    fmpz_setbit(denominatorBound.get(), bits);
    Rational fraction;
    if (fmpq_reconstruct_fmpz_2(fraction.get(), residue.get(), crt_.modulus(), numeratorBound.get(),
                                denominatorBound.get()) == 0) {
      return false;
    }
    fmpz_swap(numerator_.get(), fraction.numerator());
    fmpz_mul(fraction.denominator(), fraction.denominator(), denominator_.get());
    setDenominator(fraction.denominator());
    return true;
  }

  bool fitsOtherDenominator(const Row& row) {
    if (fitsFurtherFactor(room_ / 4) || fitsFurtherFactor(room_ / 2)) {
      return true;
    }
    if (fmpz_is_one(denominator_.get()) != 0) {
      return false;
    }
    setDenominator(Integer(1).get());
    return fitsDenominator(row) || fitsFurtherFactor(room_ / 2);
  }

  // The lattice sees only sums of later entries, so the entry itself is a fair test of its answer.
  bool fitsLatticeDenominator(const Row& row) {
    const std::size_t first = row.known.size() + 1;
    if (row.length < first + 4 * latticeRank) {
      return false;
    }
    setDenominator(Integer(1).get());
    std::vector<Integer> sums(latticeRank);
    for (std::size_t k = 0; k < 4 * latticeRank; ++k) {
      const std::size_t entry = first + k * (row.length - first) / (4 * latticeRank);
      for (std::size_t i = 0; i < residues_.size(); ++i) {
        residues_[i] = row.images[i][entry];
      }
      solver_.solve(numerator_.get(), residues_);
      fmpz_addmul_ui(sums[k % latticeRank].get(), numerator_.get(), 1 + k / latticeRank);
    }
    const std::optional<Integer> denominator = commonDenominator(sums, crt_.modulus());
    if (!denominator) {
      return false;
    }
    setDenominator(denominator->get());
    return fitsDenominator(row) || fitsFurtherFactor(std::min(room_ / 16, slong{64}));
  }

  const Crt& crt_;
  const Control& control_;
  Crt::Solver solver_;
  slong room_;
  Integer numerator_;
  Integer denominator_;
  std::vector<std::uint32_t> residues_;
};

RowLifter::RowLifter(std::span<const std::size_t> rowLengths) {
  for (const std::size_t length : rowLengths) {
    rows_.push_back({length, {}, {}});
  }
}

void RowLifter::addImage(std::uint32_t prime, std::span<const std::uint32_t> residues) {
  primes_.push_back(prime);
  for (Row& row : rows_) {
    if (row.known.size() < row.length) {
      const std::span<const std::uint32_t> own = residues.first(row.length);
      row.images.emplace_back(own.begin(), own.end());
    }
    residues = residues.subspan(row.length);
  }
}

bool RowLifter::tryReconstruct(Control& control) {
  if (firstOpen_ == rows_.size() || primes_.size() < nextAttempt_) {
    return firstOpen_ == rows_.size();
  }
  // Attempts grow dearer with the modulus, so they grow rarer.
  nextAttempt_ = primes_.size() + 1 + primes_.size() / 24;
  std::size_t entries = 0;
  for (const Row& row : rows_) {
    entries += row.length;
  }
  const bool tryLattice = entries >= fewestEntriesForLattice &&
                          primes_.size() >= nextLatticeAttempt_ &&
                          primes_.size() <= mostPrimesForLattice;
  if (tryLattice) {
    nextLatticeAttempt_ = primes_.size() + 1 + primes_.size() * fewestEntriesForLattice / entries +
                          primes_.size() / 16;
  }

  const Crt crt(primes_);
  std::vector<std::unique_ptr<Attempt>> attempts(control.threads());
  attempts[0] = std::make_unique<Attempt>(crt, control);
  for (; firstOpen_ < rows_.size(); ++firstOpen_) {
    Row& row = rows_[firstOpen_];
    const bool wasOpen = row.known.size() < row.length;
    if (!attempts[0]->extend(row, guess_.get(), true, tryLattice)) {
      return false;
    }
    if (row.length > 0) {
      fmpz_set(guess_.get(), row.known.lastDenominator());
    }
    if (!wasOpen || attempts.size() == 1 || entries < fewestEntriesForLattice) {
      continue;
    }
    // The rows that share this denominator are the bulk of the work.
    std::atomic<bool> stuck = false;
    control.parallelFor(rows_.size() - firstOpen_ - 1, [&](std::size_t i, unsigned worker) {
      if (!attempts[worker]) {
        attempts[worker] = std::make_unique<Attempt>(crt, control);
      }
      if (!stuck &&
          !attempts[worker]->extend(rows_[firstOpen_ + 1 + i], guess_.get(), false, false)) {
        stuck = true;
      }
    });
  }
  return true;
}

}  // namespace conche
