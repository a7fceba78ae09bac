#pragma once

namespace conche {

#ifdef __GNUC__
[[gnu::always_inline]] inline void prefetch(const void* address) {
  __builtin_prefetch(address);
}
#else
inline void prefetch(const void* /*address*/) {}
#endif

}  // namespace conche
