#pragma once

#include <napi.h>

#include "addon/operation.h"
#include "addon/value.h"
#include "core/control.h"

namespace conche::addon {

// A job outlives the call that starts it, so it gets copies of typed arrays.
enum class Arrays { Borrow, Copy };

Value fromJavaScript(const Napi::Value& value, Arrays arrays);

// From [threads, timeoutMs, maxMemoryMb, seed].
ControlSettings settingsFromJavaScript(const Napi::Value& value);

// Frees each part as it goes, so that a large result is never held twice.
Napi::Value toJavaScript(Napi::Env env, Value value);

// An Error with a `code`.
Napi::Error codedError(Napi::Env env, const char* code, const std::string& message);

}  // namespace conche::addon
