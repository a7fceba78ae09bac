#include "ideal/race.h"

#include "core/error.h"

namespace conche {

Polys race(const std::function<Polys()>& favourite, const std::function<Polys(Control&)>& outsider,
           Control& control) {
  try {
    Control slice({.timeoutMs = 1, .seed = control.nextSeed()});
    return outsider(slice);
  } catch (const Error& error) {
    if (error.code() == ErrorCode::Internal) {
      throw;
    }
  }
  return favourite();
}

}  // namespace conche
