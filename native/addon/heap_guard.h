#pragma once

#include "addon/node_api_wrapper.h"

#include "addon/value.h"

// An exhausted heap ends the process, and only JavaScript can tell how large it is.
namespace conche::addon {

// `guard` takes a number of bytes, and throws if they cannot fit.
void setHeapGuard(const Napi::Function& guard);

// Asks the guard about a large result.
void requireHeapRoom(Napi::Env env, Value& result);

}  // namespace conche::addon
