#include "fit/system.h"

#include <cmath>
#include <limits>

#include "fit/statistics.h"
#include "fit/variety.h"
#include "linalg/blas.h"
#include "poly/field.h"

namespace conche::fitting {
namespace {

RealMatrix conversion(const Terms& terms, const Chart& chart, const Presentation& presentation,
                      const Vector& zeros, const Vector& scales) {
  const std::size_t count = presentation.columns.size();
  RealMatrix images(count + 1, count);
  for (std::size_t v = 0; v < count; ++v) {
    for (std::size_t w = 0; w < count; ++w) {
      images(0, v) += presentation.map(w, v) * (zeros[w] - chart.origin[presentation.columns[w]]);
      images(1 + w, v) = presentation.map(w, v) * scales[w];
    }
  }
  return terms.substitution(images);
}

[[noreturn]] void failOutOfRange() {
  fail(ErrorCode::Numerical,
       "The coefficients of an equation are too large or too small for doubles. Rescale the data.");
}

}  // namespace

System::System(Terms terms, Chart chart, const Presentation& presentation, View equations,
               const std::vector<unsigned>& degrees, Control& control)
    : terms_(std::move(terms)),
      chart_(std::move(chart)),
      columns_(presentation.columns),
      control_(control) {
  const Vector zeros(columns_.size());
  toUser_ = conversion(terms_, chart_, presentation, zeros, Vector(columns_.size(), 1));
  toPivots_ = conversion(terms_, chart_, presentation, presentation.zeros, presentation.scales);
  echelon_ = echelonOf(terms_, equations, degrees, toPivots_, control);
  for (Echelon::Equation& equation : echelon_.equations) {
    const double lead = dot(rowOf(toUser_, equation.pivot), equation.poly);
    if (!(std::abs(lead) > 1e-280 && std::abs(lead) < 1e280)) {
      failOutOfRange();
    }
    equation.poly.resize(terms_.below(equation.degree + 1));
    for (double& coefficient : equation.poly) {
      coefficient /= lead;
    }
  }
}

void System::refit(const Observations& observations) {
  settle(observations, std::nullopt);
}

void System::keep(Observations observations, double share) {
  observations.all = observations.sample;
  settle(observations, share);
}

void System::settle(const Observations& observations, std::optional<double> keptShare) {
  equations_.clear();
  RealMatrix changes;
  for (const auto& [poly, degree, pivot] : echelon_.equations) {
    control_.report("refitting", static_cast<double>(equations_.size()),
                    static_cast<double>(echelon_.equations.size()));
    const Terms terms(terms_.variables(), degree);
    if (changes.rows() != terms.size()) {
      changes = changesKeeping(echelon_.pivots, terms.size(), toPivots_, control_);
    }
    Estimate estimate = refineScaled(terms, poly, changes, observations);
    if (keptShare) {
      estimate.poly = poly;
      scale(estimate.errors, *keptShare);
    }
    outliers_ = std::max(outliers_, estimate.outliers);
    equations_.push_back(tidied(
        terms, estimate, toUser_.view().block(0, 0, terms.size(), terms.size()), pivot, control_));
  }
}

RealMatrix System::polys() const {
  RealMatrix result(terms_.size(), equations_.size());
  for (std::size_t j = 0; j < equations_.size(); ++j) {
    const Vector& poly = equations_[j].poly;
    std::ranges::transform(poly, result.column(j).begin(),
                           [size = norm(poly)](double c) { return c / size; });
  }
  return result;
}

void System::writeTo(Polys& polys, const RingPtr& ring) const {
  OwnedMonomial monomial(ring->indeterminates());
  for (const Equation& equation : equations_) {
    PolyBuilder<RealField> builder(ring);
    for (std::size_t t = 0; t < equation.shown.size(); ++t) {
      if (!std::isfinite(equation.shown[t])) {
        failOutOfRange();
      }
      for (std::size_t v = 0; v < columns_.size(); ++v) {
        monomial[columns_[v]] = terms_.monomial(t)[v];
      }
      builder.add(monomial, equation.shown[t]);
    }
    polys.push_back(builder.build());
  }
}

double System::roundingError() const {
  Vector sizes(terms_.size());
  for (std::size_t v = 0; v < columns_.size(); ++v) {
    sizes[1 + v] = std::abs(chart_.origin[columns_[v]]);
  }
  terms_.complete(sizes);
  double worst = 0;
  for (const Equation& equation : equations_) {
    double total = 0;
    for (std::size_t t = 0; t < equation.shown.size(); ++t) {
      total += std::abs(equation.shown[t]) * sizes[t];
    }
    worst = std::max(worst, std::numeric_limits<double>::epsilon() * total / norm(equation.poly));
  }
  return worst;
}

// At norm 1, so that no square overflows.
Estimate System::refineScaled(const Terms& terms, Vector poly, View changes,
                              const Observations& observations) const {
  const double size = norm(poly);
  scale(poly, 1 / size);
  Estimate estimate = refine(terms, chart_, std::move(poly), changes, observations, control_);
  scale(estimate.poly, size);
  scale(estimate.errors, size);
  return estimate;
}

}  // namespace conche::fitting
