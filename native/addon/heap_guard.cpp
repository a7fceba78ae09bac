#include "addon/heap_guard.h"

namespace conche::addon {
namespace {

constexpr std::size_t bytesPerSlot = 8;
// A typed array, its buffer and a polynomial around them. The data lie outside the heap.
constexpr std::size_t bytesPerTypedArray = 240;
constexpr std::size_t bytesPerList = 48;
constexpr std::size_t alwaysFits = std::size_t{1} << 20;

std::size_t heapBytesOf(Value& value) {
  Value::Data& data = value.data();
  if (auto* items = std::get_if<Value::List>(&data)) {
    std::size_t bytes = bytesPerList;
    for (Value& item : *items) {
      bytes += bytesPerSlot + heapBytesOf(item);
    }
    return bytes;
  }
  if (const auto* text = std::get_if<std::string>(&data)) {
    return text->size();
  }
  const bool isTypedArray =
      std::holds_alternative<Value::Bytes>(data) || std::holds_alternative<Value::Doubles>(data);
  return isTypedArray ? bytesPerTypedArray : 0;
}

}  // namespace

void setHeapGuard(const Napi::Function& guard) {
  const Napi::Env env = guard.Env();
  if (env.GetInstanceData<Napi::FunctionReference>() == nullptr) {
    env.SetInstanceData(new Napi::FunctionReference(Napi::Persistent(guard)));
  }
}

void requireHeapRoom(Napi::Env env, Value& result) {
  if (const std::size_t bytes = heapBytesOf(result); bytes > alwaysFits) {
    if (const auto* guard = env.GetInstanceData<Napi::FunctionReference>()) {
      guard->Call({Napi::Number::New(env, static_cast<double>(bytes))});
    }
  }
}

}  // namespace conche::addon
