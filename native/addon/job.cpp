#include "addon/job.h"

#include <system_error>
#include <thread>

#include "core/error.h"

namespace conche::addon {

Job::Job(std::string name, Value arguments, const ControlSettings& settings)
    : name_(std::move(name)), arguments_(std::move(arguments)), control_(settings) {}

void Job::start(const Napi::Function& onFinished) {
  const Napi::Env env = onFinished.Env();
  const auto finalize = [](napi_env /*env*/, void* data, void* /*hint*/) {
    const std::unique_ptr<std::shared_ptr<Job>> job(static_cast<std::shared_ptr<Job>*>(data));
    (*job)->detachFromNode();
  };
  auto owner = std::make_unique<std::shared_ptr<Job>>(shared_from_this());
  if (napi_create_threadsafe_function(env, onFinished, nullptr, Napi::String::New(env, "conche"), 0,
                                      1, owner.get(), finalize, nullptr, nullptr,
                                      &notify_) != napi_ok) {
    throw Napi::Error::New(env);
  }
  const std::shared_ptr<Job>& self = *owner.release();  // Now the finalizer's.
  try {
    std::thread([self] { self->run(); }).detach();
  } catch (const std::system_error&) {
    napi_release_threadsafe_function(notify_, napi_tsfn_release);
    fail(ErrorCode::Limit, "The system has no thread left for another computation.");
  }
}

void Job::run() {
  Outcome outcome = perform(name_, arguments_, control_);
  arguments_ = Value();
  releaseThreadCaches();
  const std::lock_guard lock(mutex_);
  outcome_ = std::move(outcome);
  finished_ = true;
  finishedSignal_.notify_all();
  // When Node is closing, the call gives up this thread's hold by itself.
  if (notify_ != nullptr &&
      napi_call_threadsafe_function(notify_, nullptr, napi_tsfn_nonblocking) == napi_ok) {
    napi_release_threadsafe_function(notify_, napi_tsfn_release);
  }
}

// Node calls this after the job, or in the middle of it when its Worker is ended.
void Job::detachFromNode() {
  control_.cancel();
  const std::lock_guard lock(mutex_);
  notify_ = nullptr;
}

bool Job::waitFor(std::chrono::milliseconds time) {
  std::unique_lock lock(mutex_);
  return finishedSignal_.wait_for(lock, time, [this] { return finished_; });
}

Outcome Job::takeOutcome() {
  const std::lock_guard lock(mutex_);
  if (!finished_) {
    fail(ErrorCode::InvalidArgument, "The job has not finished.");
  }
  return std::exchange(outcome_, {});
}

}  // namespace conche::addon
