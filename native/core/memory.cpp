#include "core/memory.h"

#include <cstdlib>
#include <new>
#include <string>

#include "core/error.h"

namespace conche {
namespace {

thread_local MemoryBudget* currentBudget = nullptr;

// glibc maps each large block afresh, at a page fault for every 4 kB, until it has seen one of that
// size freed. This shows it one at once, and changes no setting of the process.
bool teachAllocatorToReuse() {
  void* volatile block = std::malloc(std::size_t{30} << 20);
  std::free(block);
  return true;
}

}  // namespace

void MemoryBudget::requireRoom(double bytes) const {
  if (static_cast<double>(used_.load()) + bytes > static_cast<double>(limit_)) {
    fail(ErrorCode::OutOfMemory, "The computation needs more than its memory budget of " +
                                     std::to_string(limit_ >> 20) +
                                     " MB. Raise maxMemoryMb, or try a smaller problem.");
  }
}

void MemoryBudget::charge(std::size_t bytes) {
  requireRoom(static_cast<double>(bytes));
  used_ += static_cast<std::int64_t>(bytes);
}

MemoryBudget::Scope::Scope(MemoryBudget& budget) : previous_(currentBudget) {
  currentBudget = &budget;
}

MemoryBudget::Scope::~Scope() {
  currentBudget = previous_;
}

void* allocateBudgeted(std::size_t bytes) {
  if (currentBudget != nullptr) {
    currentBudget->charge(bytes);
  }
  if (bytes >= std::size_t{1} << 17) {
    [[maybe_unused]] static const bool taught = teachAllocatorToReuse();
  }
  return ::operator new(bytes);
}

void freeBudgeted(void* block, std::size_t bytes) noexcept {
  if (currentBudget != nullptr) {
    currentBudget->refund(bytes);
  }
  ::operator delete(block);
}

}  // namespace conche
