#pragma once

#include "fit/search.h"
#include "fit/shape.h"
#include "poly/poly.h"

namespace conche::fitting {

struct Model {
  Polys equations;
  Shape shape;
  // The scatter per direction about the refitted variety, as a length.
  double curvedNoise = 0;
  // The most points that any one equation left out as too far to be noise.
  std::size_t outliers = 0;
  // Whether rounding, when the equations are evaluated as written, exceeds the noise.
  bool cancels = false;
};

// Refits what the search found on all of the points, and writes it cleanly in the ring.
Model finish(const RingPtr& ring, const Table& points, const Sample& sample, const Cloud& cloud,
             const Structure& found, Control& control);

}  // namespace conche::fitting
