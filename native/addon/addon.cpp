// The whole native surface: call() runs an operation, and start() runs one in the background.
#include <napi.h>

#include "addon/convert.h"
#include "addon/job.h"
#include "core/error.h"

namespace conche::addon {
namespace {

template <class Body>
Napi::Function guarded(Napi::Env env, Body body) {
  return Napi::Function::New(env, [body](const Napi::CallbackInfo& info) -> Napi::Value {
    try {
      return body(info);
    } catch (const Error& error) {
      throw codedError(info.Env(), codeName(error.code()), error.what());
    } catch (const std::bad_alloc&) {
      throw codedError(info.Env(), codeName(ErrorCode::OutOfMemory),
                       "The system has no more memory for this computation.");
    }
  });
}

Napi::Value deliver(Napi::Env env, Outcome outcome) {
  if (outcome.errorCode != nullptr) {
    throw codedError(env, outcome.errorCode, outcome.errorMessage);
  }
  return toJavaScript(env, std::move(outcome.result));
}

Napi::Value call(const Napi::CallbackInfo& info) {
  const Value name = fromJavaScript(info[0], Arrays::Copy);
  Control control(settingsFromJavaScript(info[2]));
  return deliver(info.Env(),
                 perform(name.text(), fromJavaScript(info[1], Arrays::Borrow), control));
}

Napi::Object handleOf(Napi::Env env, const std::shared_ptr<Job>& job) {
  using Info = const Napi::CallbackInfo&;
  Napi::Object handle = Napi::Object::New(env);
  handle["cancel"] = guarded(env, [job](Info info) {
    job->control().cancel();
    return info.Env().Undefined();
  });
  handle["wait"] = guarded(env, [job](Info info) {
    const std::chrono::milliseconds time(fromJavaScript(info[0], Arrays::Copy).count());
    return Napi::Boolean::New(info.Env(), job->waitFor(time));
  });
  handle["progress"] = guarded(env, [job](Info info) {
    const Progress progress = job->control().progress();
    return toJavaScript(
        info.Env(), Value::ofList({Value::ofText(progress.stage), Value::ofNumber(progress.done),
                                   Value::ofNumber(progress.total)}));
  });
  handle["result"] =
      guarded(env, [job](Info info) { return deliver(info.Env(), job->takeOutcome()); });
  return handle;
}

Napi::Value start(const Napi::CallbackInfo& info) {
  if (!info[3].IsFunction()) {
    fail(ErrorCode::InvalidArgument, "Expected a function to call when the job has finished.");
  }
  const auto job =
      std::make_shared<Job>(fromJavaScript(info[0], Arrays::Copy).text(),
                            fromJavaScript(info[1], Arrays::Copy), settingsFromJavaScript(info[2]));
  job->start(info[3].As<Napi::Function>());
  return handleOf(info.Env(), job);
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports["call"] = guarded(env, call);
  exports["start"] = guarded(env, start);
  return exports;
}

}  // namespace

NODE_API_MODULE(conche, initialize)

}  // namespace conche::addon
