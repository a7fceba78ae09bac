#pragma once

#include "addon/node_api_wrapper.h"

#include <chrono>

#include "addon/operation.h"

namespace conche::addon {

// How long a job has to stop by itself, after its deadline or a cancellation.
inline constexpr std::chrono::milliseconds grace(200);

// Runs an operation while JavaScript waits. It ends early if the Worker that called is terminated.
Outcome callBlocking(Napi::Env env, const std::string& name, const Napi::Value& arguments,
                     const ControlSettings& settings);

}  // namespace conche::addon
