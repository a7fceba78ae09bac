// Finds the law behind a noisy time series with EXTABM, and forecasts with it.
import { Num } from 'conche';

const NOISE = 1e-4;
const [TRAINING, FORECAST] = [500, 5];

// The Hénon map, x(t+1) = 1 - 1.4·x(t)² + 0.3·x(t-1), seen through a coarse instrument.
const truth = [0, 0];
while (truth.length < TRAINING + FORECAST) {
  truth.push(1 - 1.4 * truth.at(-1) ** 2 + 0.3 * truth.at(-2));
}
const series = truth.slice(0, TRAINING).map((x) => Math.round(x / NOISE) * NOISE);

// A point is two values in a row, and its target is the one after them.
const points = series.slice(2).map((_, t) => [series[t + 1], series[t]]);
const next = series.slice(2);

// The tolerances bound 2-norms over all points, so they grow with the root of their number.
const tolerance = 2 * NOISE * Math.sqrt(points.length);
const { basis, residuals } = Num.EXTABM(points, next, tolerance, tolerance, {
  ring: 'QQ[now,before]',
  maxDegree: 3,
});

// EXTABM returns minus the fits, the simplest first. Rounding drops the terms that are noise.
const law = basis[0].uminus().toExact(10 * NOISE);
console.log(`next = ${law}`);
console.log(`rms error: ${(residuals[0] / Math.sqrt(points.length)).toExponential(1)}`);

for (let t = TRAINING; t < truth.length; t++) {
  series.push(law.evaluate([[series[t - 1], series[t - 2]]])[0]);
  console.log(`t = ${t}: forecast ${series[t].toFixed(4)}, truth ${truth[t].toFixed(4)}`);
}
