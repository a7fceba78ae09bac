#include "fit/fit.h"

#include "addon/matrix_value.h"
#include "addon/operation.h"
#include "core/limits.h"

namespace conche::addon {
namespace {

using fitting::Shape;
using fitting::Vector;

Value vectorValue(const Vector& vector) {
  return Value::ofDoubles(Buffer<double>(vector.begin(), vector.end()));
}

Vector vectorOf(const Value& value) {
  return {value.doubles().begin(), value.doubles().end()};
}

// A NativeShape (src/fit/shape.ts).
Value shapeValue(const Shape& shape) {
  const fitting::Variety& variety = shape.variety;
  return Value::ofList({Value::ofCount(variety.terms.degree()), Value::ofCount(variety.codimension),
                        Value::ofNumber(variety.tolerance), vectorValue(shape.origin),
                        vectorValue(shape.units), vectorValue(variety.spreads),
                        matrixValue(shape.axes), matrixValue(variety.equations),
                        matrixValue(shape.anchors), matrixValue(shape.linear),
                        matrixValue(shape.curvedMap), matrixValue(shape.curved)});
}

Shape shapeOf(const Value& value) {
  const std::size_t degree = value[0].count();
  const Vector spreads = vectorOf(value[5]);
  const auto matrix = [&](std::size_t index) {
    const Table table = tableOf(value[index], "the model");
    if (std::max(table.rows, table.columns) > static_cast<std::size_t>(limits::maxFitTerms)) {
      fail(ErrorCode::InvalidArgument, "The model is damaged: one of its parts is too large.");
    }
    return table.toMatrix();
  };
  if (degree == 0 || static_cast<double>(degree) > limits::maxFitTerms ||
      fitting::countTerms(spreads.size(), static_cast<unsigned>(degree)) > limits::maxFitTerms) {
    fail(ErrorCode::InvalidArgument, "The model is damaged: its degree is out of range.");
  }
  Shape shape = {vectorOf(value[3]),
                 vectorOf(value[4]),
                 matrix(6),
                 {fitting::Terms(spreads.size(), static_cast<unsigned>(degree)), spreads, matrix(7),
                  value[1].count(), value[2].number()},
                 matrix(8),
                 matrix(9),
                 matrix(10),
                 matrix(11)};
  checkShape(shape);
  return shape;
}

// (ring, points, noise per column or empty, maxDegree or null)
//   -> [equations, shape, scatter, residual, searchedDegree, outliers, hasMisfit, cancels]
Value fit(const Value& arguments, Control& control) {
  fitting::FitOptions options = {vectorOf(arguments[2]), {}};
  if (!arguments[3].isNull()) {
    options.maxDegree = static_cast<unsigned>(std::min<std::size_t>(arguments[3].count(), 30));
  }
  const fitting::FitResult result =
      fitting::fit(arguments[0].ring(), tableOf(arguments[1], "the points"), options, control);
  return Value::ofList({Value::ofPolys(result.model.equations), shapeValue(result.model.shape),
                        vectorValue(result.scatter), Value::ofNumber(result.residual),
                        Value::ofCount(result.searchedDegree),
                        Value::ofCount(result.model.outliers), Value::ofBoolean(result.hasMisfit),
                        Value::ofBoolean(result.model.cancels)});
}

// (shape, points, whether in units of noise) -> [nearest points by rows, distances]
Value fitProject(const Value& arguments, Control& control) {
  const auto units = arguments[2].boolean() ? fitting::Units::Noise : fitting::Units::Data;
  fitting::Projection projection =
      project(shapeOf(arguments[0]), tableOf(arguments[1], "the points"), units, control);
  return Value::ofList({Value::ofDoubles(std::move(projection.points)),
                        Value::ofDoubles(std::move(projection.distances))});
}

// (shape, points) -> the features by rows
Value fitFeatures(const Value& arguments, Control& control) {
  return Value::ofDoubles(
      features(shapeOf(arguments[0]), tableOf(arguments[1], "the points"), control));
}

// (shape)
Value fitCheckShape(const Value& arguments, Control& /*control*/) {
  shapeOf(arguments[0]);
  return {};
}

const Registration registration{{"fit", fit},
                                {"fitProject", fitProject},
                                {"fitFeatures", fitFeatures},
                                {"fitCheckShape", fitCheckShape}};

}  // namespace
}  // namespace conche::addon
