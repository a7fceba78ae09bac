#include <doctest/doctest.h>

#include <cmath>

#include "core/random.h"
#include "evaluate/evaluate.h"
#include "fit/fit.h"
#include "thinning/thin.h"

namespace conche {
namespace {

// The twisted cubic in a hyperplane of four coordinates, with uniform noise.
std::vector<double> twistedCubic(std::size_t count, double noise) {
  Random random(1);
  std::vector<double> entries;
  for (std::size_t i = 0; i < count; ++i) {
    const double t = 2 * random.unit() - 1;
    for (const double value : {t + 1, t, t * t, t * t * t}) {
      entries.push_back(value + noise * (2 * random.unit() - 1));
    }
  }
  return entries;
}

TEST_CASE("fit's equations vanish at the projections of the points") {
  Control control({.threads = 2, .timeoutMs = {}});
  const RingPtr ring =
      makeRing({FieldKind::Real, 0, {"w", "x", "y", "z"}, Ordering(Ordering::Kind::DegRevLex, 4)});
  const std::vector<double> entries = twistedCubic(2100, 1e-4);
  const Table points = {entries.data(), 2100, 4};
  const fitting::Model model = fitting::fit(ring, points, {{}, 3}, control).model;
  REQUIRE(model.equations.size() == 4);
  CHECK(model.shape.variety.dimension() == 1);
  const fitting::Projection nearest =
      project(model.shape, fitting::rowsOf(points, 0, 600), fitting::Units::Data, control);
  CHECK(std::ranges::max(nearest.distances) < 3e-4);
  const Buffer<double> values =
      evaluate(*ring, model.equations, {nearest.points.data(), 600, 4}, control);
  CHECK(std::ranges::all_of(values, [](double value) { return std::abs(value) < 1e-9; }));
}

TEST_CASE("thinning keeps the points' weight and their mean") {
  Control control;
  const std::vector<double> entries = twistedCubic(1200, 0.02);
  double total = 0;
  for (const double entry : entries) {
    total += entry;
  }
  using thinning::Method;
  for (const Method method : {Method::Grid, Method::Agglomerate, Method::Subdivide}) {
    const auto [means, weights] =
        thin({entries.data(), 1200, 4}, std::vector(4, 0.05), method, control);
    double sum = 0;
    for (std::size_t i = 0; i < means.size(); ++i) {
      sum += means[i] * weights[i / 4];
    }
    CHECK(weights.size() < 300);
    CHECK(sum == doctest::Approx(total));
  }
}

}  // namespace
}  // namespace conche
