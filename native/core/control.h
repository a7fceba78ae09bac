#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>

#include "core/memory.h"

namespace conche {

class ThreadPool;

struct Progress {
  const char* stage = "";  // A string literal, fit to show to a user.
  double done = 0;
  double total = 0;  // 0 when unknown.
};

struct ControlSettings {
  unsigned threads = 1;
  std::optional<double> timeoutMs;
  std::size_t maxMemoryBytes = SIZE_MAX;
  std::uint64_t seed = 1;
};

// Goes into every long computation. All members may be called from any thread.
class Control {
 public:
  explicit Control(const ControlSettings& settings = {});
  ~Control();
  Control(const Control&) = delete;
  Control& operator=(const Control&) = delete;

  // Throws ABORTED or TIMEOUT. It reads the clock: call it every 10 µs to 10 ms of work.
  void check() const;
  void cancel() { cancelled_ = true; }

  // Also checks.
  void report(const char* stage, double done, double total = 0);
  Progress progress() const;

  MemoryBudget& memory() { return memory_; }

  // A new seed at each call, fixed by the settings' seed and the number of calls so far.
  std::uint64_t nextSeed();

  // How many threads a parallelFor started here would use: 1 inside another.
  unsigned threads() const;

  // Runs task(index, worker) for each index below count, with worker < threads(), and rethrows the
  // first exception.
  void parallelFor(std::size_t count, const std::function<void(std::size_t, unsigned)>& task);

 private:
  using Clock = std::chrono::steady_clock;

  unsigned threads_;
  std::optional<Clock::time_point> deadline_;
  std::atomic<bool> cancelled_ = false;
  std::atomic<bool> inParallel_ = false;
  std::atomic<std::uint64_t> seed_;
  MemoryBudget memory_;
  mutable std::mutex progressMutex_;
  Progress progress_;
  std::unique_ptr<ThreadPool> pool_;
};

}  // namespace conche
