#pragma once

#include <span>

#include "fit/terms.h"

namespace conche::fitting {

inline double square(double value) {
  return value * value;
}

inline double dot(std::span<const double> a, std::span<const double> b) {
  double sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    sum += a[i] * b[i];
  }
  return sum;
}

inline void scale(std::span<double> entries, double factor) {
  for (double& entry : entries) {
    entry *= factor;
  }
}

inline void scale(RealMatrix& matrix, double factor) {
  scale({matrix.data(), matrix.rows() * matrix.columns()}, factor);
}

// Completes a symmetric matrix from its upper triangle.
inline void mirrorUpper(RealMatrix& matrix) {
  for (std::size_t j = 0; j < matrix.columns(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      matrix(j, i) = matrix(i, j);
    }
  }
}

double quantile(Vector values, double share);

// The largest few are capped: at a node or a cusp, a tiny change of an equation moves its zeros
// far.
double cappedRms(std::span<const double> distances);

// 3 for normal errors about 0, and 1.8 for uniform ones.
double kurtosis(std::span<const double> residuals);

// Whether residuals are, beyond chance, like those at the nearest other place. Noise is not; the
// misfit of a wrong equation is. `places` has a row per residual, in random order.
bool neighboursAgree(View places, std::span<const double> residuals);

}  // namespace conche::fitting
