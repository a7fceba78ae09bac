// What only tests ask for.

#include "addon/operation.h"
#include "groebner/buchberger.h"
#include "groebner/primes.h"
#include "ideal/basis.h"

namespace conche::addon {
namespace {

Value referenceBasis(const Value& args, Control& control) {
  const RingPtr ring = args[0].ring();
  requireBasisRing(*ring);
  return Value::ofPolys(buchbergerBasis(ring, args[1].polys(ring), control));
}

// The primes with which the first few lifts to Q begin, under this call's seed: a list for each.
Value firstWorkingPrimes(const Value& /*args*/, Control& control) {
  constexpr int count = 4;
  Value::List lifts;
  for (int lift = 0; lift < count; ++lift) {
    PrimeSource source(control.nextSeed());
    Value::List primes;
    for (int i = 0; i < count; ++i) {
      primes.push_back(Value::ofCount(source.next()));
    }
    lifts.push_back(Value::ofList(std::move(primes)));
  }
  return Value::ofList(std::move(lifts));
}

const Registration registration{{"referenceBasis", referenceBasis},
                                {"firstWorkingPrimes", firstWorkingPrimes}};

}  // namespace
}  // namespace conche::addon
