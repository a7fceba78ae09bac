#include "fit/search.h"

#include <cmath>

#include "core/limits.h"
#include "fit/candidates.h"
#include "fit/isolated.h"
#include "fit/statistics.h"

namespace conche::fitting {
namespace {

// An equation with a scatter up to `tight` holds. Up to `loose` it holds if its residuals look like
// noise, since a stated noise is seldom exact and an estimated one is the least of several.
struct Allowance {
  double tight;
  double loose;
};

// The largest of several scatters exceeds the noise by chance, as singular values do.
Allowance allowanceFor(NoiseLevel noise, double freedom, std::size_t equations) {
  const double chance = 1 + (std::sqrt(static_cast<double>(equations)) + 1.5) / std::sqrt(freedom);
  const double leeway = noise.isEstimate ? 1.5 + 1.5 * std::min(1.0, freedom / 300) : 1.5;
  return {1.03 * chance * noise.length, leeway * chance * noise.length};
}

// Scaled up for the freedom that the fit used.
double axisScatter(const Cloud& cloud, std::size_t axis) {
  const auto count = static_cast<double>(cloud.count());
  return cloud.spreads[axis] * std::sqrt(count / (count - 1 - static_cast<double>(axis)));
}

std::size_t flatSpan(const Cloud& cloud, NoiseLevel noise) {
  const std::size_t visible = cloud.points.columns();
  const auto holds = [&](std::size_t axis) {
    const Allowance allowance = allowanceFor(noise, static_cast<double>(cloud.count() - 1 - axis),
                                             cloud.spreads.size() - axis);
    const double scatter = axisScatter(cloud, axis);
    return scatter <= allowance.tight || (scatter <= allowance.loose && !axisIsMisfit(cloud, axis));
  };
  // N points always span a flat of N - 1 dimensions, which says nothing.
  std::size_t span = std::min(visible, cloud.count() - 1);
  while (span > 0 && holds(span - 1)) {
    --span;
  }
  return span + 1 < cloud.count() ? span : cloud.spreads.size();
}

Structure flatStructure(const Cloud& cloud, std::size_t span) {
  Structure found = {wholeSpace(cloud.leadingSpreads(span)), {}, {}};
  if (span < cloud.points.columns()) {
    found.noisyFlatAxes = cloud.points.columns() - span;
    found.flatNoise = flatScatter(cloud, span);
    found.kurtosis = kurtosis(cloud.points.column(span));
    found.hasMisfit = axisIsMisfit(cloud, span);
  }
  return found;
}

RealMatrix joined(const RealMatrix& earlier, View added) {
  RealMatrix result(added.rows, earlier.columns() + added.columns);
  for (std::size_t j = 0; j < result.columns(); ++j) {
    const bool isEarlier = j < earlier.columns();
    std::ranges::copy(isEarlier ? earlier.column(j) : added.column(j - earlier.columns()),
                      result.column(j).begin());
  }
  return result;
}

// Tries to cut a structure down by equations of one degree.
class Cut {
 public:
  Cut(const Cloud& cloud, const Structure& earlier, const Feet& feet, unsigned degree,
      NoiseLevel noise, Control& control)
      : cloud_(cloud),
        earlier_(earlier),
        feet_(feet),
        noise_(noise),
        control_(control),
        terms_(earlier.span(), degree),
        candidates_(terms_, earlier.variety.spreads, feet, 0.05 * noise.length, control) {}

  std::optional<Structure> find() {
    for (int round = 0; round < 2; ++round) {
      const std::size_t near = countWithin(round == 0 ? 2 : 1.25);
      if (near == 0) {
        return std::nullopt;
      }
      candidates_.reweight(near);
    }
    // A score can be low by fitting only the points that have most weight, such as those at a cusp.
    for (std::size_t j = 0, near = countWithin(1); j < near; ++j) {
      scatters_.push_back(
          unbiased(std::max(candidates_.scores()[j], cappedRms(candidates_.distances(j))), j + 1));
    }
    const std::size_t holding = countHolding();
    const std::size_t sure = countSure(holding);
    std::optional<Structure> found = sure > 0 ? verified(sure) : std::nullopt;
    if (holding > sure) {
      // An equation that fits worse than its fellows is wanted only if they leave work for it.
      std::optional<Structure> all = verified(holding);
      if (all && (!found || all->variety.dimension() < found->variety.dimension())) {
        return all;
      }
    }
    for (std::size_t fewer = 1; !found && fewer < std::min<std::size_t>(sure, 4); ++fewer) {
      found = verified(sure - fewer);
    }
    return found;
  }

 private:
  double freedom(std::size_t count) const {
    return static_cast<double>(cloud_.count() - terms_.size() + count);
  }
  double unbiased(double scatter, std::size_t count) const {
    return scatter * std::sqrt(static_cast<double>(cloud_.count()) / freedom(count));
  }
  Allowance allowance(std::size_t count) const {
    return allowanceFor(noise_, freedom(count), count);
  }
  bool isMisfit(std::size_t index) const {
    // Isolated points have no neighbours along the set.
    return earlier_.variety.dimension() > 1 && scatters_[index] > cloud_.resolution &&
           candidates_.isMisfit(index);
  }

  template <class Test>
  std::size_t countWhile(std::size_t most, Test test) const {
    std::size_t count = 0;
    while (count < most && test(count)) {
      ++count;
    }
    return count;
  }
  std::size_t countWithin(double margin) const {
    return countWhile(candidates_.scores().size(), [&](std::size_t j) {
      return unbiased(candidates_.scores()[j], j + 1) <= margin * allowance(j + 1).loose;
    });
  }
  std::size_t countHolding() const {
    return countWhile(scatters_.size(), [&](std::size_t j) {
      return scatters_[j] <= allowance(j + 1).tight ||
             (scatters_[j] <= allowance(j + 1).loose && !isMisfit(j));
    });
  }
  std::size_t countSure(std::size_t holding) const {
    return countWhile(
        holding, [&](std::size_t j) { return scatters_[j] <= 1.1 * scatters_[0] || !isMisfit(j); });
  }

  // Checks with true distances what the scores only suggest.
  std::optional<Structure> verified(std::size_t count) const {
    const double expected =
        std::max({scatters_[count - 1], earlier_.curvedNoise, cloud_.resolution});
    Structure next =
        withEquations(earlier_, terms_, candidates_.best(count), feet_.points, expected, control_);
    if (next.variety.codimension <= earlier_.variety.codimension) {
      return std::nullopt;
    }
    const auto before = static_cast<double>(earlier_.variety.codimension);
    const double gained = static_cast<double>(next.variety.codimension) - before;
    const Vector distances = dropOnto(next.variety, feet_.points, control_).distances;
    const double measured = unbiased(cappedRms(distances), count) / std::sqrt(gained);
    const double level = std::max(measured, cloud_.resolution);
    // Several equations for a hypersurface are right if it has further, smaller parts. Too many, or
    // at a high noise, they are multiples of an equation that just failed, or near copies of one.
    const bool areCopies = next.variety.codimension == 1 && count > 1 &&
                           (count > next.span() || 30 * level * terms_.degree() > 1 ||
                            !hasSmallerParts(next.variety, feet_.points, control_));
    if (areCopies || measured > allowance(count).loose || !isBeyondChance(next, level, count) ||
        !hasClearance(next.variety, feet_.points, 4 * std::max(level, earlier_.curvedNoise),
                      control_)) {
      return std::nullopt;
    }
    next.curvedNoise = std::sqrt(
        (before * square(earlier_.curvedNoise) + gained * square(measured)) / (before + gained));
    // The length of a normal vector has a kurtosis of 1 + 2/dimension.
    next.kurtosis = kurtosis(distances) * 3 / (1 + 2 / gained);
    next.hasMisfit = isMisfit(count - 1);
    return next;
  }

  bool isBeyondChance(const Structure& next, double level, std::size_t count) const {
    const double size = cloud_.bulk(std::max<std::size_t>(next.variety.dimension(), 1) - 1);
    const double spare = freedom(count);
    const double noise = spare < 10 ? std::max(level, noise_.length) : level;
    // Estimating the noise is one more way to fit by chance.
    const double chanceSize = size / (noise_.isEstimate ? 3.5 : 1.5);
    // The more terms, the more ways there are to thread a curve through few points.
    const double ways = (static_cast<double>(terms_.size()) - 6) / 4;
    return evidence(spare, chanceSize, noise, terms_.degree()) >=
           (noise_.isEstimate ? 8 : 4) + ways;
  }

  const Cloud& cloud_;
  const Structure& earlier_;
  const Feet& feet_;
  NoiseLevel noise_;
  Control& control_;
  Terms terms_;
  Candidates candidates_;
  // Of the candidates whose scores are low enough.
  Vector scatters_;
};

}  // namespace

double Structure::noise() const {
  const auto flat = static_cast<double>(noisyFlatAxes);
  const auto curved = static_cast<double>(variety.codimension);
  return std::sqrt((flat * square(flatNoise) + curved * square(curvedNoise)) /
                   std::max(flat + curved, 1.0));
}

Structure withEquations(Structure earlier, const Terms& terms, View added, View points,
                        double noise, Control& control) {
  earlier.equations = joined(earlier.equations, added);
  earlier.degrees.resize(earlier.equations.columns(), terms.degree());
  earlier.variety =
      varietyNear(terms, earlier.variety.spreads, earlier.equations, points, noise, control);
  return earlier;
}

unsigned highestDegree(std::size_t coordinates, std::size_t points, DegreeLimit limit) {
  constexpr double cheapTerms = 330;
  const unsigned most = limit.value_or(coordinates <= 2 ? 8 : 6);
  unsigned degree = 1;
  while (degree < most && coordinates > 0) {
    const double terms = countTerms(coordinates, degree + 1);
    const double allowed = limit || degree == 1 ? limits::maxFitTerms : cheapTerms;
    if (terms > std::min(allowed, static_cast<double>(points))) {
      break;
    }
    ++degree;
  }
  return degree;
}

double evidence(double freedom, double size, double noise, double degree) {
  return freedom * std::log(size / (degree * noise));
}

double flatScatter(const Cloud& cloud, std::size_t span) {
  const std::size_t visible = cloud.points.columns();
  const std::size_t axes = visible + 1 < cloud.count() ? visible : cloud.spreads.size();
  const std::span<const double> rest = std::span(cloud.spreads).subspan(span);
  return std::sqrt(dot(rest, rest) * static_cast<double>(cloud.count()) /
                   static_cast<double>((cloud.count() - 1 - span) * (axes - span)));
}

bool axisIsMisfit(const Cloud& cloud, std::size_t axis) {
  RealMatrix places(cloud.leading(axis));
  for (std::size_t v = 0; v < axis; ++v) {
    for (double& entry : places.column(v)) {
      entry *= cloud.spreads[v];
    }
  }
  return neighboursAgree(places, cloud.points.column(axis));
}

Structure findStructure(const Cloud& cloud, NoiseLevel noise, DegreeLimit limit, Control& control) {
  noise.length = std::max(noise.length, cloud.resolution);
  Structure found = flatStructure(cloud, flatSpan(cloud, noise));
  const std::size_t span = found.span();
  const unsigned highest = highestDegree(span, cloud.count(), limit);
  found.searchedDegree = highest;
  if (highest == 1) {
    return found;
  }
  Feet feet = {RealMatrix(cloud.leading(span)), {}, {}};
  for (unsigned degree = 2; degree <= highest && found.variety.dimension() > 0; ++degree) {
    control.report("searching for equations", degree, highest);
    if (std::optional<Structure> next = Cut(cloud, found, feet, degree, noise, control).find()) {
      found = std::move(*next);
      feet = dropOnto(found.variety, cloud.leading(span), control);
    }
  }
  if (found.variety.dimension() == 0) {
    excludeEmptyPoints(found, cloud, feet, control);
  }
  return found;
}

}  // namespace conche::fitting
