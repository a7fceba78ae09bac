#include "evaluate/evaluate.h"

#include "addon/matrix_value.h"
#include "addon/operation.h"

namespace conche::addon {
namespace {

// (ring, polys, points) -> the values by rows
Value evaluateAtPoints(const Value& arguments, Control& control) {
  const RingPtr ring = arguments[0].ring();
  return Value::ofDoubles(
      evaluate(*ring, arguments[1].polys(ring), tableOf(arguments[2], "the points"), control));
}

const Registration registration{{"evaluateAtPoints", evaluateAtPoints}};

}  // namespace
}  // namespace conche::addon
