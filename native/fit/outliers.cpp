#include "fit/outliers.h"

#include <cmath>

#include "fit/candidates.h"
#include "fit/statistics.h"

namespace conche::fitting {
namespace {

constexpr double mostShare = 0.05;
constexpr unsigned mostDegree = 4;
// Times the median distance: ten standard deviations of normal noise.
constexpr double farthest = 15;

// 1 for each of the lowest values and 0 for the rest, which are twice as many as could be outliers.
Vector lowest(Vector values) {
  const double cut = quantile(values, 1 - 2 * mostShare);
  for (double& value : values) {
    value = value <= cut ? 1 : 0;
  }
  return values;
}

// From the hypersurface of least trimmed squares. It starts without the outermost points, since a
// first fit would pass through those.
Vector trimmedDistances(const Cloud& cloud, unsigned degree, Control& control) {
  const std::size_t span = cloud.points.columns();
  const Terms terms(span, degree);
  const Vector spreads = cloud.leadingSpreads(span);
  const Feet points = {cloud.points, {}, {}};
  Candidates candidates(terms, spreads, points, 1e-6, control);
  Vector distances(cloud.count());
  for (std::size_t v = 0; v < span; ++v) {
    for (std::size_t i = 0; i < distances.size(); ++i) {
      distances[i] += square(cloud.points(i, v));
    }
  }
  for (int round = 0; round < 4; ++round) {
    candidates.solve(lowest(std::move(distances)));
    distances = candidates.distances(0);
    // Several equations may fit as well, and an outlier can be near one of them by chance.
    for (std::size_t j = 1; round >= 2 && j < std::min(2 * span, candidates.scores().size()) &&
                            candidates.scores()[j] < 3 * candidates.scores()[0];
         ++j) {
      std::ranges::transform(distances, candidates.distances(j), distances.begin(),
                             [](double a, double b) { return std::max(a, b); });
    }
  }
  return distances;
}

// Empty if that leaves out no point, or too many.
std::optional<Sample> within(const Sample& sample, const Vector& distances, double limit) {
  Buffer<double> kept;
  for (std::size_t i = 0; i < sample.rows; ++i) {
    if (distances[i] <= limit) {
      kept.insert(kept.end(), sample.table().row(i).begin(), sample.table().row(i).end());
    }
  }
  const std::size_t rows = kept.size() / sample.centre.size();
  if (rows == sample.rows ||
      static_cast<double>(rows) < (1 - mostShare) * static_cast<double>(sample.rows)) {
    return std::nullopt;
  }
  return Sample({kept.data(), rows, sample.centre.size()}, rows);
}

}  // namespace

std::optional<Sample> withoutRemote(const Sample& sample) {
  Vector remoteness(sample.rows);
  Vector deviations(sample.rows);
  for (std::size_t j = 0; j < sample.centre.size(); ++j) {
    for (std::size_t i = 0; i < sample.rows; ++i) {
      deviations[i] = sample.table()(i, j);
    }
    const double middle = quantile(deviations, 0.5);
    for (double& deviation : deviations) {
      deviation = std::abs(deviation - middle);
    }
    const double usual = quantile(deviations, 1 - mostShare);
    for (std::size_t i = 0; i < sample.rows && usual > 0; ++i) {
      remoteness[i] = std::max(remoteness[i], deviations[i] / usual);
    }
  }
  return within(sample, remoteness, 10);
}

std::optional<Sample> withoutStrays(const Sample& sample, const Cloud& cloud, DegreeLimit limit,
                                    Control& control) {
  const std::size_t span = cloud.points.columns();
  if (span == 0 || cloud.count() < 5 * span || mostShare * static_cast<double>(cloud.count()) < 1) {
    return std::nullopt;
  }
  Vector best;
  double bestMedian = 0;
  double bestCost = 0;
  for (unsigned degree = 1;
       degree <= std::min(mostDegree, highestDegree(span, cloud.count() / 5, limit)); ++degree) {
    control.report("looking for outliers", degree);
    Vector distances = trimmedDistances(cloud, degree, control);
    const double median = std::max(quantile(distances, 0.5), cloud.resolution);
    const double cost = median * square(degree);
    if (degree == 1 || cost < bestCost) {
      best = std::move(distances);
      bestMedian = median;
      bestCost = cost;
    }
  }
  return within(sample, best, farthest * bestMedian);
}

}  // namespace conche::fitting
