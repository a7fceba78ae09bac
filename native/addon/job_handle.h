#pragma once

#include "addon/node_api_wrapper.h"

#include <memory>

#include "addon/job.h"

namespace conche::addon {

// Submits a job and gives its NativeJob (src/native/load.ts). `onChange` is called on the
// JavaScript thread when there is output or an outcome. The event loop lives until close().
Napi::Object startJob(const std::shared_ptr<Job>& job, const Napi::Function& onChange);

}  // namespace conche::addon
