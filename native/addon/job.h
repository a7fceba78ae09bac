#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <span>
#include <string>

#include "addon/operation.h"

namespace conche::addon {

// An operation that runs on another thread than the one that waits for it.
class Job {
 public:
  Job(std::string name, Value arguments, const ControlSettings& settings);

  Control& control() { return control_; }

  // The listener is called, on the job's thread, when there is output and when the job has
  // finished. Once it has been replaced it is never called again.
  void setListener(std::function<void()> listener);

  void run();
  bool waitFor(std::chrono::milliseconds time);
  Outcome takeOutcome();

  // Copies some of the pending output, and returns how many bytes.
  std::size_t read(std::span<std::uint8_t> into);

 private:
  void post(Buffer<std::uint8_t> bytes);

  std::string name_;
  Value arguments_;
  Control control_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::function<void()> listener_;
  bool finished_ = false;
  Outcome outcome_;
  Buffer<std::uint8_t> output_;
  std::size_t outputRead_ = 0;
};

}  // namespace conche::addon
