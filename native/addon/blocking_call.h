#pragma once

#include "addon/node_api_wrapper.h"

#include "addon/operation.h"

namespace conche::addon {

// Runs an operation while JavaScript waits. It ends early if the Worker that called is terminated.
Outcome callBlocking(Napi::Env env, const std::string& name, const Napi::Value& arguments,
                     const ControlSettings& settings);

}  // namespace conche::addon
