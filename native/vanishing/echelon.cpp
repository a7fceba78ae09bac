#include "vanishing/echelon.h"

#include <cmath>

#include "linalg/panels.h"
#include "linalg/vectors.h"

namespace conche::vanishing {

Echelon echelonByColumns(RealMatrix matrix, std::size_t candidates,
                         const IsNegligible& isNegligible, Control& control) {
  std::vector<std::size_t> pivots;
  for (std::size_t j = 0; j < candidates && pivots.size() < matrix.rows(); ++j) {
    control.check();
    const std::size_t rank = pivots.size();
    const auto rest = matrix.view().block(rank, j, matrix.rows() - rank, matrix.columns() - j);
    if (isNegligible(j, norm(rest.column(0)))) {
      std::ranges::fill(rest.column(0), 0.0);
    } else {
      reflectOntoFirstRow(rest);
      pivots.push_back(j);
    }
  }
  RealMatrix rows(matrix.view().block(0, 0, pivots.size(), matrix.columns()));
  solveUpperInPanels(selectColumns(rows, pivots), Op::Plain, rows.view(), control);
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    std::ranges::fill(rows.column(pivots[i]), 0.0);
    rows(i, pivots[i]) = 1;
  }
  return {std::move(rows), std::move(pivots)};
}

Echelon echelonByRows(const RealMatrix& matrix, std::size_t candidates,
                      const IsNegligible& isNegligible, Control& control) {
  RealMatrix rows = adjoint(matrix.view());
  std::vector<std::size_t> pivots;
  std::vector<std::size_t> kept;
  for (std::size_t i = 0; i < rows.columns(); ++i) {
    control.check();
    const std::span<double> row = rows.column(i);
    for (std::size_t k = 0; k < kept.size(); ++k) {
      addMultiple(row, -row[pivots[k]], rows.column(kept[k]));
    }
    normalize(row);
    std::size_t pivot = 0;
    while (pivot < candidates && (row[pivot] == 0 || isNegligible(pivot, std::abs(row[pivot])))) {
      row[pivot++] = 0;
    }
    if (pivot == candidates) {
      continue;
    }
    const double divisor = row[pivot];
    for (double& entry : row) {
      entry /= divisor;
    }
    for (const std::size_t earlier : kept) {
      addMultiple(rows.column(earlier), -rows(pivot, earlier), row);
    }
    pivots.push_back(pivot);
    kept.push_back(i);
  }
  return {adjoint(selectColumns(rows, kept).view()), std::move(pivots)};
}

}  // namespace conche::vanishing
