// Shapes whose equations are known, for the tests of fit and for measuring its success rate.
const { cos, sin, sqrt, PI } = Math;

/**
 * @typedef {{ uniform(low?: number, high?: number): number, normal(): number }} Source
 * @typedef {{ degrees: number[], dimension: number, point(random: Source): number[] }} Shape
 */

/**
 * Mulberry32.
 * @param {number} seed
 * @returns {Source}
 */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const uniform = (low = 0, high = 1) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return low + ((high - low) * (((bits ^ (bits >>> 14)) >>> 0) + 0.5)) / 2 ** 32;
  };
  return { uniform, normal: () => sqrt(-2 * Math.log(uniform())) * cos(uniform(0, 2 * PI)) };
}

/** @type {(degrees: number[], range: number[], at: (t: number, side: number) => number[]) => Shape} */
const curve = (degrees, [low, high], at) => ({
  degrees,
  dimension: 1,
  point: (random) => at(random.uniform(low, high), random.uniform()),
});

/** @type {(degrees: number[], at: (angle: number, s: number) => number[]) => Shape} */
const surface = (degrees, at) => ({
  degrees,
  dimension: 2,
  point: (random) => at(random.uniform(0, 2 * PI), random.uniform(-1, 1)),
});

/** @type {(degrees: number[], centres: number[][]) => Shape} */
const clusters = (degrees, centres) => ({
  degrees,
  dimension: 0,
  point: (random) => centres[Math.floor(random.uniform(0, centres.length))],
});

/** @type {(dimension: number, draw: (random: Source, column: number) => number) => Shape} */
const cloud = (dimension, draw) => ({
  degrees: [],
  dimension,
  point: (random) => Array.from({ length: dimension }, (_, column) => draw(random, column)),
});

/** @type {(columns: number) => Shape} */
const sphere = (columns) => ({
  degrees: [2],
  dimension: columns - 1,
  point(random) {
    const direction = Array.from({ length: columns }, () => random.normal());
    const length = Math.hypot(...direction);
    return direction.map((entry) => entry / length);
  },
});

const TURN = [0, 2 * PI];
const UNIT = [-1, 1];
const SPOTS = [
  [0, 0],
  [1, 0.2],
  [0.3, 1],
  [-0.8, 0.6],
  [-0.5, -0.9],
  [0.7, -0.7],
  [1.3, 1.1],
  [-1.4, -0.2],
];

/** @type {Record<string, Shape>} */
export const SHAPES = {
  'ellipse at (500, -200)': curve([2], TURN, (t) => [500 + 3 * cos(t), -200 + 2 * sin(t)]),
  'tilted circle': curve([1, 2], TURN, (t) => [1 + cos(t), 2 + 0.6 * sin(t), 3 + 0.8 * sin(t)]),
  "Viviani's curve": curve([2, 2], [0, 4 * PI], (t) => [1 + cos(t), sin(t), 2 * sin(t / 2)]),
  'twisted cubic': curve([2, 2, 2], UNIT, (t) => [t, t ** 2, t ** 3]),
  torus: surface([4], (a, s) => [
    (2 + 0.7 * cos(PI * s)) * cos(a),
    (2 + 0.7 * cos(PI * s)) * sin(a),
    0.7 * sin(PI * s),
  ]),
  line: curve([1], UNIT, (t) => [t, 2 * t + 1]),
  'line in space': curve([1, 1], UNIT, (t) => [t, 2 * t + 1, 3 - t]),
  plane: surface([1], (a, s) => [a / PI, s, a / PI - 2 * s + 1]),
  circle: curve([2], TURN, (t) => [cos(t), sin(t)]),
  'arc of 30 degrees': curve([2], [0.3, 0.3 + PI / 6], (t) => [cos(t), sin(t)]),
  parabola: curve([2], UNIT, (t) => [t, t * t]),
  lemniscate: curve([4], TURN, (t) => [
    cos(t) / (1 + sin(t) ** 2),
    (sin(t) * cos(t)) / (1 + sin(t) ** 2),
  ]),
  cardioid: curve([4], TURN, (t) => [(1 - cos(t)) * cos(t), (1 - cos(t)) * sin(t)]),
  astroid: curve([6], TURN, (t) => [cos(t) ** 3, sin(t) ** 3]),
  'nodal cubic': curve([3], [-1.4, 1.4], (t) => [t * t - 1, t * (t * t - 1)]),
  'cuspidal cubic': curve([3], UNIT, (t) => [t ** 2, t ** 3]),
  'graph of a cubic': curve([3], [-1.5, 1.5], (t) => [t, t ** 3 - t]),
  'graph of a quartic': curve([4], [-1.5, 1.5], (t) => [t, t ** 4 - 2 * t * t + t / 2]),
  'two lines': curve([2], UNIT, (t, side) => [t, side < 0.5 ? t : -t / 2]),
  'three lines': curve([3], UNIT, (t, side) =>
    side < 1 / 3 ? [t, -0.5] : [t, side < 2 / 3 ? t : 0.4 - t],
  ),
  'two circles': curve([4], TURN, (t, side) =>
    side < 0.5 ? [cos(t), sin(t)] : [1 + 0.7 * cos(t), 0.7 * sin(t)],
  ),
  'concentric circles': curve([4], TURN, (t, side) =>
    [cos(t), sin(t)].map((c) => (side < 0.5 ? c : 2 * c)),
  ),
  'skew lines': curve([2, 2, 2, 2], UNIT, (t, side) => (side < 0.5 ? [t, 0, 0.5] : [0, t, -0.5])),
  'quadric and cubic': curve([2, 3], TURN, (t) => [cos(t), sin(t), cos(3 * t) / 2]),
  'curve in 4 coordinates': curve([2, 2, 2, 2, 2, 2], TURN, (t) => [
    cos(t),
    sin(t),
    cos(2 * t),
    sin(2 * t),
  ]),
  'circle in 8 coordinates': curve([1, 1, 1, 1, 1, 1, 2], TURN, (t) =>
    Array.from({ length: 8 }, (_, j) => cos(t + j)),
  ),
  sphere: sphere(3),
  'sphere in 10 coordinates': sphere(10),
  cylinder: surface([2], (a, s) => [cos(a), sin(a), 2 * s]),
  cone: surface([2], (a, s) => [s * cos(a), s * sin(a), s]),
  saddle: surface([2], (a, s) => [a / PI - 1, s, (a / PI - 1) * s]),
  'flat torus in 4 coordinates': surface([2, 2], (a, s) => [
    cos(a),
    sin(a),
    cos(PI * s),
    sin(PI * s),
  ]),
  'three clusters': clusters([2, 2, 2], SPOTS.slice(0, 3)),
  'five clusters': clusters([2, 3, 3], SPOTS.slice(0, 5)),
  'eight clusters': clusters([3, 3, 4], SPOTS),
  'Gaussian cloud': cloud(3, (random) => random.normal()),
  'Gaussian cloud, 5:2:1': cloud(3, (random, column) => [5, 2, 1][column] * random.normal()),
  'Gaussian cloud in 10 coordinates': cloud(10, (random) => random.normal()),
  'uniform square': cloud(2, (random) => random.uniform()),
  'uniform box, 12:1': cloud(2, (random, column) => random.uniform(0, column === 0 ? 12 : 1)),
  'skewed cloud': cloud(2, (random) => -Math.log(random.uniform())),
};

/**
 * Points of a shape with normal errors. The data's size is the root mean square distance of the
 * points from their mean, and `share` is the noise's standard deviation as a part of it.
 * @param {Shape} shape
 * @param {{ count: number, share: number, seed: number }} settings
 */
export function measure(shape, { count, share, seed }) {
  const random = seeded(seed);
  const exact = Array.from({ length: count }, () => shape.point(random));
  const mean = exact[0].map((_, j) => exact.reduce((sum, point) => sum + point[j], 0) / count);
  const squares = exact.reduce(
    (sum, point) => sum + point.reduce((s, c, j) => s + (c - mean[j]) ** 2, 0),
    0,
  );
  const noise = share * sqrt(squares / count);
  return {
    exact,
    noise,
    points: exact.map((point) => point.map((c) => c + noise * random.normal())),
  };
}
