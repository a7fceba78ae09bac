// A basis as text, a line for each element, passed on while it is made: it can fill gigabytes.
#include "addon/operation.h"
#include "groebner/f4.h"
#include "ideal/basis.h"
#include "ideal/homogeneous.h"
#include "ideal/strategy.h"
#include "poly/format.h"

namespace conche::addon {
namespace {

constexpr std::size_t chunkBytes = 1 << 18;
constexpr std::size_t elementsPerThread = 4;

void outputLines(std::size_t count, const std::function<Poly(std::size_t)>& element,
                 Control& control) {
  const std::size_t width = elementsPerThread * control.threads();
  std::vector<Buffer<std::uint8_t>> lines(count > 4 * width ? width : 1);
  Buffer<std::uint8_t> chunk;
  for (std::size_t first = 0; first < count; first += lines.size()) {
    control.report("writing the basis", static_cast<double>(first), static_cast<double>(count));
    lines.resize(std::min(lines.size(), count - first));
    control.parallelFor(lines.size(), [&](std::size_t i, unsigned /*worker*/) {
      const Poly poly = element(first + i);
      lines[i] = formatLines({&poly, 1}, control);
    });
    std::size_t size = chunk.size();
    for (const auto& line : lines) {
      size += line.size();
    }
    chunk.reserve(std::max(size, 2 * chunkBytes));
    for (const auto& line : lines) {
      chunk.insert(chunk.end(), line.begin(), line.end());
    }
    if (chunk.size() >= chunkBytes || first + lines.size() == count) {
      control.output(std::exchange(chunk, {}));
    }
  }
}

// [ring, generators, certify]
Value basisLines(const Value& args, Control& control) {
  const RingPtr ring = args[0].ring();
  const Polys generators = args[1].polys(ring);
  const Certainty certainty = args[2].boolean() ? Certainty::Proved : Certainty::Probable;
  requireBasisRing(*ring);
  if (goesStraightToF4({ring}, generators, certainty)) {
    const auto basis = f4CompactBasis(ring, generators, f4OptionsFor({ring}, certainty), control);
    outputLines(
        basis->size(), [&](std::size_t i) { return basis->element(i, control); }, control);
  } else {
    Polys basis = groebnerBasis(ring, generators, control, certainty);
    outputLines(
        basis.size(), [&](std::size_t i) { return std::move(basis[i]); }, control);
  }
  return {};
}

const Registration registration{{"basisLines", basisLines}};

}  // namespace
}  // namespace conche::addon
