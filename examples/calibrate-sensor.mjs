// Calibrates a magnetometer that was turned every which way in a constant field. A perfect sensor
// would read points of a sphere. Offsets, unequal gains and skewed axes make that an ellipsoid, and
// its equation tells how to undo them.
import { fit, Num, readTable } from 'conche';

const FIELD_MICROTESLA = 48;
const readings = readTable(new URL('magnetometer.csv', import.meta.url));
const model = fit(readings);
const [ellipsoid] = model.equations;
if (model.equations.length !== 1 || ellipsoid.degree() !== 2) {
  throw new Error(`The readings do not lie on one quadric: ${model}`);
}

// The equation is (p − offset)ᵀ·A·(p − offset) = level, where A is half the Hessian.
const axes = ['x', 'y', 'z'];
const A = axes.map((u) => axes.map((v) => ellipsoid.diff(u).diff(v).toNumber() / 2));
const offset = Num.LeastSquaresQR(
  A,
  axes.map((u) => -ellipsoid.coefficient(u).toNumber() / 2),
);
const level = -ellipsoid.evaluate([offset])[0];

// The square root of A maps the ellipsoid onto a sphere without turning it.
const [U, [S]] = Num.SVD(A);
const gains = S.map((value) => FIELD_MICROTESLA * Math.sqrt(value / level));
const correction = U.map((a) =>
  U.map((b) => gains.reduce((sum, gain, k) => sum + a[k] * gain * b[k], 0)),
);

function spreadOfStrength(correct) {
  const errors = Array.from({ length: readings.rows }, (_, i) => {
    const reading = readings.data.subarray(3 * i, 3 * i + 3);
    return Math.hypot(...correct(reading)) - FIELD_MICROTESLA;
  });
  return Math.hypot(...errors) / Math.sqrt(errors.length);
}

const calibrated = (reading) =>
  correction.map((row) => row.reduce((sum, entry, j) => sum + entry * (reading[j] - offset[j]), 0));
const show = (values, digits) => values.map((value) => value.toFixed(digits)).join(' ');

console.log(`equation: ${model}`);
console.log(`noise: ${model.noise.toFixed(3)}`);
console.log(`offset: ${show(offset, 2)}`);
for (const row of correction) console.log(`correction: ${show(row, 4)}`);
console.log(`error before: ${spreadOfStrength((reading) => reading).toFixed(3)}`);
console.log(`error after: ${spreadOfStrength(calibrated).toFixed(3)}`);
