#include "fit/fit.h"

#include <cmath>
#include <limits>
#include <string>

#include "core/limits.h"
#include "fit/noise.h"
#include "fit/outliers.h"
#include "linalg/blas.h"

namespace conche::fitting {
namespace {

struct Attempt {
  Cloud cloud;
  Structure found;

  bool isEmpty() const { return found.variety.dimension() == cloud.spreads.size(); }
  unsigned degree() const { return found.degrees.empty() ? 1 : found.degrees.back(); }
};

void checkArguments(const Ring& ring, const Table& points, const FitOptions& options) {
  const std::string columns = std::to_string(points.columns);
  if (points.rows == 0 || points.columns == 0) {
    fail(ErrorCode::InvalidArgument, "fit needs at least one point.");
  }
  if (points.columns > limits::maxFitColumns) {
    fail(ErrorCode::Limit, "fit takes at most " + std::to_string(limits::maxFitColumns) +
                               " columns, and the points have " + columns +
                               ". Give one point a row.");
  }
  if (ring.field != FieldKind::Real || ring.indeterminates() != points.columns) {
    fail(ErrorCode::InvalidArgument,
         "The ring must have one indeterminate for each of the " + columns + " columns.");
  }
  const bool isValid = std::ranges::all_of(options.noise, [](double noise) {
    return noise == 0 || (noise >= 1e-150 && noise <= 1e150);
  });
  if (!isValid || (!options.noise.empty() && options.noise.size() != points.columns)) {
    fail(ErrorCode::InvalidArgument, "The noise must be one number, or one for each of the " +
                                         columns +
                                         " columns, and each must be 0 or from 1e-150 to 1e150.");
  }
}

// The search needs a few points per term, and gains little from more.
std::size_t sampleSize(const Table& points, DegreeLimit limit) {
  const double terms =
      countTerms(points.columns, highestDegree(points.columns, points.rows, limit));
  return static_cast<std::size_t>(std::max(1500.0, 4 * terms));
}

// A column without error gets a noise that is small beside the others', for its spread.
Vector positiveNoise(Vector noise, const Sample& sample) {
  double leastShare = std::numeric_limits<double>::infinity();
  for (std::size_t j = 0; j < noise.size(); ++j) {
    if (noise[j] > 0 && sample.spreads[j] > 0) {
      leastShare = std::min(leastShare, noise[j] / sample.spreads[j]);
    }
  }
  const double share = std::isfinite(leastShare) ? leastShare / 30 : 1e-15;
  const double largest =
      std::max(std::ranges::max(noise), share * std::ranges::max(sample.spreads));
  for (std::size_t j = 0; j < noise.size(); ++j) {
    if (noise[j] == 0) {
      noise[j] = sample.spreads[j] > 0 ? share * sample.spreads[j] : (largest > 0 ? largest : 1);
    }
  }
  return noise;
}

Attempt withStatedNoise(const Sample& sample, const FitOptions& options, Control& control) {
  const Vector noise = positiveNoise(options.noise, sample);
  Cloud cloud = cloudOf(sample, noise, control);
  const double length = noise[0] / cloud.units[0];
  Structure found = findStructure(cloud, {length, false}, options.maxDegree, control);
  return {std::move(cloud), std::move(found)};
}

Attempt withUnits(const Sample& sample, const Vector& units, DegreeLimit limit, Control& control) {
  Cloud cloud = cloudOf(sample, units, control);
  Structure found = findStructureAndNoise(cloud, limit, control);
  return {std::move(cloud), std::move(found)};
}

// Columns of very different spreads may be in different units, each with noise to match. That
// reading wins only if it explains more, or leaves residuals that are plainly more even.
Attempt withEstimatedNoise(const Sample& sample, DegreeLimit limit, Control& control) {
  Attempt even = withUnits(sample, Vector(sample.spreads.size(), 1), limit, control);
  const double widest = std::ranges::max(sample.spreads);
  Vector units = sample.spreads;
  std::ranges::replace(units, 0.0, widest);
  if (widest <= 5 * std::ranges::min(units)) {
    return even;
  }
  Attempt scaled = withUnits(sample, units, limit, control);
  const std::size_t dimension = even.found.variety.dimension();
  const double margin = 0.3 + 10 / std::sqrt(static_cast<double>(sample.rows));
  const bool isMoreEven =
      !scaled.isEmpty() && !scaled.found.hasMisfit &&
      (even.found.hasMisfit ||
       std::abs(even.found.kurtosis - 3) > std::abs(scaled.found.kurtosis - 3) + margin);
  const bool isBetter = scaled.found.variety.dimension() < dimension ||
                        (scaled.found.variety.dimension() == dimension && isMoreEven);
  return isBetter ? std::move(scaled) : std::move(even);
}

Attempt search(const Sample& sample, const FitOptions& options, Control& control) {
  return options.noise.empty() ? withEstimatedNoise(sample, options.maxDegree, control)
                               : withStatedNoise(sample, options, control);
}

// Outliers hide the equations, or raise their degree, or inflate the noise.
Attempt searchPastOutliers(Sample& sample, const FitOptions& options, Control& control) {
  if (std::optional<Sample> nearer = withoutRemote(sample)) {
    sample = std::move(*nearer);
  }
  Attempt whole = search(sample, options, control);
  if (!whole.isEmpty() && whole.degree() <= 2 && whole.found.kurtosis < 6 &&
      !whole.found.hasMisfit && whole.found.noise() < 0.01) {
    return whole;
  }
  std::optional<Sample> rest = withoutStrays(sample, whole.cloud, options.maxDegree, control);
  if (!rest) {
    return whole;
  }
  Attempt trimmed = search(*rest, options, control);
  const auto noiseOf = [](const Attempt& attempt) {
    return attempt.found.noise() * attempt.cloud.units[0];
  };
  const std::size_t dimension = trimmed.found.variety.dimension();
  const bool isBetter =
      dimension < whole.found.variety.dimension() ||
      (!trimmed.isEmpty() && dimension == whole.found.variety.dimension() &&
       (trimmed.degree() < whole.degree() || 1.5 * noiseOf(trimmed) < noiseOf(whole)));
  if (!isBetter) {
    return whole;
  }
  sample = std::move(*rest);
  return trimmed;
}

}  // namespace

FitResult fit(const RingPtr& ring, const Table& points, const FitOptions& options,
              Control& control) {
  checkArguments(*ring, points, options);
  Sample sample(points, sampleSize(points, options.maxDegree));
  Attempt attempt = searchPastOutliers(sample, options, control);
  auto& [cloud, found] = attempt;
  FitResult result = {finish(ring, points, sample, cloud, found, control),
                      {},
                      0,
                      found.searchedDegree,
                      found.hasMisfit};
  if (!attempt.isEmpty()) {
    found.curvedNoise = result.model.curvedNoise;
    for (const double unit : cloud.units) {
      result.scatter.push_back(found.noise() > cloud.resolution ? found.noise() * unit : 0);
    }
    const Table probes = rowsOf(sample.table(), 0, 1000);
    result.residual = norm(project(result.model.shape, probes, Units::Data, control).distances) /
                      std::sqrt(static_cast<double>(probes.rows));
  }
  return result;
}

}  // namespace conche::fitting
