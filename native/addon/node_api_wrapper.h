#pragma once

// Otherwise an error in a Worker that is being ended takes the whole process down.
#define NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS
#include <napi.h>
