#include "fit/statistics.h"

#include <cmath>
#include <limits>

namespace conche::fitting {

double quantile(Vector values, double share) {
  const auto index =
      static_cast<std::ptrdiff_t>(std::lround(share * static_cast<double>(values.size() - 1)));
  std::nth_element(values.begin(), values.begin() + index, values.end());
  return values.begin()[index];
}

double cappedRms(std::span<const double> distances) {
  const Vector copy(distances.begin(), distances.end());
  const double cap = std::max(4.5 * quantile(copy, 0.5), quantile(copy, 0.85));
  double sum = 0;
  for (const double distance : distances) {
    sum += square(std::min(distance, cap));
  }
  return std::sqrt(sum / static_cast<double>(distances.size()));
}

double kurtosis(std::span<const double> residuals) {
  double second = 0;
  double fourth = 0;
  for (const double residual : residuals) {
    second += square(residual);
    fourth += square(square(residual));
  }
  return second > 0 ? fourth * static_cast<double>(residuals.size()) / square(second) : 3;
}

bool neighboursAgree(View places, std::span<const double> residuals) {
  const std::size_t count = std::min<std::size_t>(places.rows, 400);
  Vector magnitudes(count);
  std::ranges::transform(residuals.first(count), magnitudes.begin(),
                         [](double r) { return std::abs(r); });
  const double cap = quantile(magnitudes, 0.95);
  const auto capped = [&](std::size_t i) { return std::clamp(residuals[i], -cap, cap); };

  Vector gaps(count);
  double covariance = 0;
  double variance = 0;
  for (std::size_t i = 0; i < count; ++i) {
    std::ranges::fill(gaps, 0.0);
    for (std::size_t v = 0; v < places.columns; ++v) {
      for (std::size_t j = 0; j < count; ++j) {
        gaps[j] += square(places(j, v) - places(i, v));
      }
    }
    // A repeated row is no second opinion.
    std::ranges::replace(gaps, 0.0, std::numeric_limits<double>::infinity());
    const auto nearest = std::ranges::min_element(gaps);
    if (std::isfinite(*nearest)) {
      covariance += capped(i) * capped(static_cast<std::size_t>(nearest - gaps.begin()));
    }
    variance += square(capped(i));
  }
  // Most neighbours are mutual, which counts their product twice.
  const double standardError = std::sqrt(1.7 / static_cast<double>(count));
  return covariance > 3.3 * standardError * variance;
}

}  // namespace conche::fitting
