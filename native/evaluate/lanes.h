#pragma once

#include <cstddef>

// Loops over one value per point. The fixed inner length is what lets -O2 vectorise them.
namespace conche::lanes {

inline constexpr std::size_t width = 8;

inline void multiply(double* __restrict result, const double* __restrict a,
                     const double* __restrict b, std::size_t count) {
  std::size_t i = 0;
  for (; i + width <= count; i += width) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < width; ++lane) {
      result[i + lane] = a[i + lane] * b[i + lane];
    }
  }
  for (; i < count; ++i) {
    result[i] = a[i] * b[i];
  }
}

inline void addScaled(double* __restrict result, double factor, const double* __restrict a,
                      std::size_t count) {
  std::size_t i = 0;
  for (; i + width <= count; i += width) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < width; ++lane) {
      result[i + lane] += factor * a[i + lane];
    }
  }
  for (; i < count; ++i) {
    result[i] += factor * a[i];
  }
}

}  // namespace conche::lanes
