#pragma once

#include <optional>

#include "fit/finish.h"

namespace conche::fitting {

struct FitOptions {
  // The standard deviation of each column's error, or empty to estimate it.
  Vector noise;
  DegreeLimit maxDegree;
};

struct FitResult {
  Model model;
  // The scatter that was seen in each column, or empty if no equation was found. 0 means exact.
  Vector scatter;
  // The root mean square distance of the sampled points from the set, in the data's units.
  double residual = 0;
  unsigned searchedDegree = 1;
  // Whether the residuals vary smoothly, which noise does not.
  bool hasMisfit = false;
};

// A smallest set of equations that the points obey within their noise. `ring` is over RD.
FitResult fit(const RingPtr& ring, const Table& points, const FitOptions& options,
              Control& control);

}  // namespace conche::fitting
