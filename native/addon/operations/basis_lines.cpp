// A basis as text, a line for each element, passed on while it is made: it can fill gigabytes.
#include "addon/operation.h"
#include "ideal/basis.h"
#include "ideal/strategy.h"
#include "poly/format.h"

namespace conche::addon {
namespace {

constexpr std::size_t chunkBytes = 1 << 18;
constexpr std::size_t elementsPerThread = 4;

void outputLines(const CompactBasis& basis, Control& control) {
  const std::size_t count = basis.size();
  const std::size_t width = elementsPerThread * control.threads();
  std::vector<Buffer<std::uint8_t>> lines(count > 4 * width ? width : 1);
  Buffer<std::uint8_t> chunk;
  for (std::size_t first = 0; first < count; first += lines.size()) {
    control.report("writing the basis", static_cast<double>(first), static_cast<double>(count));
    lines.resize(std::min(lines.size(), count - first));
    control.parallelFor(lines.size(), [&](std::size_t i, unsigned /*worker*/) {
      const Poly poly = basis.element(first + i, control);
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
  outputLines(*compactBasisIn({ring}, generators, {control, certainty}), control);
  return {};
}

const Registration registration{{"basisLines", basisLines}};

}  // namespace
}  // namespace conche::addon
