#pragma once

#include <cstddef>
#include <cstdint>

// Sizes past which the answer is a LIMIT error.
namespace conche::limits {

inline constexpr std::uint32_t maxExponent = 0x7fffffff;
inline constexpr std::size_t maxIndeterminates = 10000;
inline constexpr std::int64_t maxOrderingWeight = 0x7fffffff;
inline constexpr unsigned maxThreads = 256;

}  // namespace conche::limits
