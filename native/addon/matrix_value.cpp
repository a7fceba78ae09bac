#include "addon/matrix_value.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <string>

namespace conche::addon {
namespace {

// Free of branches, since a table may have millions of entries.
bool allFinite(std::span<const double> entries) {
  constexpr std::uint64_t exponentBits = 0x7ff0000000000000;
  constexpr std::uint64_t exponentUnit = 0x0010000000000000;
  std::uint64_t carries = 0;
  for (const double entry : entries) {
    carries |= (std::bit_cast<std::uint64_t>(entry) & exponentBits) + exponentUnit;
  }
  return (carries >> 63) == 0;
}

template <class T, class Part>
Value byRows(MatrixView<const T> matrix, Part part) {
  Buffer<double> entries(matrix.rows * matrix.columns);
  for (std::size_t j = 0; j < matrix.columns; ++j) {
    for (std::size_t i = 0; i < matrix.rows; ++i) {
      entries[i * matrix.columns + j] = part(matrix(i, j));
    }
  }
  return Value::ofList({Value::ofDoubles(std::move(entries)), Value::ofCount(matrix.rows),
                        Value::ofCount(matrix.columns)});
}

}  // namespace

Table tableOf(const Value& value, const char* name) {
  const std::span<const double> entries = value[0].doubles();
  const Table table = {entries.data(), value[1].count(), value[2].count()};
  if (static_cast<double>(table.rows) * static_cast<double>(table.columns) !=
      static_cast<double>(entries.size())) {
    fail(ErrorCode::InvalidArgument,
         std::string("The data of ") + name + " must have one entry for each row and column.");
  }
  if (!allFinite(entries)) {
    const auto index = static_cast<std::size_t>(
        std::ranges::find_if(entries, [](double entry) { return !std::isfinite(entry); }) -
        entries.begin());
    fail(ErrorCode::InvalidArgument,
         "Row " + std::to_string(index / table.columns + 1) + ", column " +
             std::to_string(index % table.columns + 1) + " of " + name +
             " is NaN or infinite. Remove that row, or fill in the value.");
  }
  return table;
}

Value matrixValue(MatrixView<const double> matrix) {
  return byRows(matrix, [](double entry) { return entry; });
}

Value matrixValue(MatrixView<const Complex> matrix) {
  return Value::ofList({byRows(matrix, [](Complex entry) { return entry.real(); }),
                        byRows(matrix, [](Complex entry) { return entry.imag(); })});
}

}  // namespace conche::addon
