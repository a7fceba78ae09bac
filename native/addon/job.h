#pragma once

#include <napi.h>

#include <chrono>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <string>

#include "addon/operation.h"

namespace conche::addon {

// An operation on a thread of its own. libuv's pool would starve file access, and block the exit.
class Job : public std::enable_shared_from_this<Job> {
 public:
  Job(std::string name, Value arguments, const ControlSettings& settings);

  // Calls onFinished on the JavaScript thread once the outcome can be taken.
  void start(const Napi::Function& onFinished);
  Control& control() { return control_; }
  bool waitFor(std::chrono::milliseconds time);
  Outcome takeOutcome();

 private:
  void run();
  void detachFromNode();

  std::string name_;
  Value arguments_;
  Control control_;
  std::mutex mutex_;
  std::condition_variable finishedSignal_;
  bool finished_ = false;
  Outcome outcome_;
  napi_threadsafe_function notify_ = nullptr;
};

}  // namespace conche::addon
