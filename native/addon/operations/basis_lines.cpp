// A basis as text, a line for each element, passed on while it is made: it can fill gigabytes.
#include <deque>

#include "addon/operation.h"
#include "core/pipeline.h"
#include "ideal/basis.h"
#include "ideal/strategy.h"
#include "poly/line_writer.h"

namespace conche::addon {
namespace {

constexpr std::size_t chunkBytes = 1 << 18;
// Fewer elements than this are written before a second thread could start.
constexpr std::size_t fewestSharedElements = 16;

void outputLines(const Ring& ring, const CompactBasis& basis, Control& control) {
  struct Chunk {
    LineWriter writer;
    std::size_t begin = 0;
    std::size_t end = 0;
  };
  const std::size_t count = basis.size();
  const bool isShared = count >= fewestSharedElements && control.threads() > 1;
  std::deque<Chunk> chunks;
  while (chunks.size() < (isShared ? control.threads() + 1 : 1)) {
    chunks.push_back({LineWriter(ring, control)});
  }
  std::size_t planned = 0;
  std::size_t linesPerChunk = 4;
  Pipeline{
      chunks.size(),
      [&](std::size_t slot) {
        chunks[slot].begin = planned;
        chunks[slot].end = planned = std::min(planned + linesPerChunk, count);
        return chunks[slot].begin < count;
      },
      [&](std::size_t slot) {
        for (std::size_t index = chunks[slot].begin; index < chunks[slot].end; ++index) {
          basis.write(index, chunks[slot].writer, control);
        }
      },
      [&](std::size_t slot) {
        auto& [writer, begin, end] = chunks[slot];
        Buffer<std::uint8_t> text = writer.take();
        linesPerChunk =
            std::clamp<std::size_t>(chunkBytes * (end - begin) / text.size(), 1, 2 * (end - begin));
        control.report("writing the basis", static_cast<double>(end), static_cast<double>(count));
        control.output(std::move(text));
      }}
      .run(control);
}

// [ring, generators, certify]
Value basisLines(const Value& args, Control& control) {
  const RingPtr ring = args[0].ring();
  const Polys generators = args[1].polys(ring);
  const Certainty certainty = args[2].boolean() ? Certainty::Proved : Certainty::Probable;
  requireBasisRing(*ring);
  outputLines(*ring, *compactBasisIn({ring}, generators, {control, certainty}), control);
  return {};
}

const Registration registration{{"basisLines", basisLines}};

}  // namespace
}  // namespace conche::addon
