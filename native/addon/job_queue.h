#pragma once

#include <memory>

#include "addon/job.h"

// The process's threads for jobs. libuv's pool would starve file access, and block the exit.
namespace conche::addon {

// Only so many jobs run at once. One that somebody is blocked on does not wait for its turn.
enum class Turn { Wait, Now };

void submit(const std::shared_ptr<Job>& job, Turn turn);

// Cancels a job and stops counting it. If it is inside a library that cannot be interrupted, its
// thread goes on until that call returns.
void abandon(const std::shared_ptr<Job>& job);

// A job's thread may outlive the Worker that loaded the addon, or the start of the process's exit.
// This keeps the addon loaded, and the libraries from being torn down under it.
void protectRunningJobs();

}  // namespace conche::addon
