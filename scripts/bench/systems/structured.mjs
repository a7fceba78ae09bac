// Sparse, binomial and many-variable ideals, on which a plain Buchberger is hard to beat.
import { term } from './standard.mjs';
import { makeSystem, range } from './system.mjs';

/**
 * @param {number} index
 * @param {number} exponent
 */
function power(index, exponent) {
  return range(exponent).map(() => index);
}

export function threeQuadrics() {
  return makeSystem('three quadrics', 3, [
    [term(1, 0, 0), term(1, 1, 1), term(1, 2, 2), term(-4)],
    [term(1, 0, 1), term(-1, 2), term(1)],
    [term(1, 0), term(2, 1, 2), term(-3)],
  ]);
}

/**
 * The 2×2 minors of neighbouring rows and columns.
 * @param {number} rows
 * @param {number} columns
 */
export function adjacentMinors(rows, columns) {
  const corners = range(rows * columns - columns).filter((i) => (i + 1) % columns !== 0);
  const minors = corners.map((i) => [term(1, i, i + columns + 1), term(-1, i + 1, i + columns)]);
  return makeSystem(`adjacent minors ${rows}×${columns}`, rows * columns, minors);
}

/**
 * All 2×2 minors.
 * @param {number} rows
 * @param {number} columns
 */
export function minors(rows, columns) {
  const pairs = (/** @type {number} */ count) =>
    range(count).flatMap((b) => range(b).map((a) => [a, b]));
  const polys = pairs(rows).flatMap(([i, j]) =>
    pairs(columns).map(([k, l]) => [
      term(1, i * columns + k, j * columns + l),
      term(-1, i * columns + l, j * columns + k),
    ]),
  );
  return makeSystem(`minors ${rows}×${columns}`, rows * columns, polys);
}

/** @param {number[]} weights The curve (t^w, ...), with t as the first unknown. */
export function monomialCurve(weights) {
  const polys = weights.map((weight, i) => [term(1, ...power(0, weight)), term(-1, i + 1)]);
  return makeSystem(`monomial curve in ${weights.length}`, weights.length + 1, polys);
}

/** @param {number} n The basis reaches degree n² + 1. */
export function highDegreeBinomials(n) {
  const [x, y, z, w] = range(4);
  return makeSystem(`binomials of degree ${n + 1}`, 4, [
    [term(1, ...power(x, n + 1)), term(-1, y, ...power(z, n - 1), w)],
    [term(1, x, ...power(y, n - 1)), term(-1, ...power(z, n))],
    [term(1, ...power(x, n), z), term(-1, ...power(y, n), w)],
  ]);
}

/** @param {number} n The entries of AB − BA. */
export function commutingMatrices(n) {
  const entries = range(n).flatMap((i) =>
    range(n).map((j) =>
      range(n).flatMap((k) => [
        term(1, i * n + k, n * n + k * n + j),
        term(-1, n * n + i * n + k, k * n + j),
      ]),
    ),
  );
  return makeSystem(`commuting ${n}×${n} matrices`, 2 * n * n, entries);
}

/** @param {number} n The three-colourings of a strip of triangles with n corners. */
export function stripColourings(n) {
  const corners = range(n).map((i) => [term(1, i, i, i), term(-1)]);
  const edges = [1, 2].flatMap((step) =>
    range(n - step).map((i) => [term(1, i, i), term(1, i, i + step), term(1, i + step, i + step)]),
  );
  return makeSystem(`colourings of ${n} corners`, n, [...corners, ...edges]);
}

/** @param {number} n Each unknown is the product of the two before it, around a circle. */
export function binomialCycle(n) {
  const polys = range(n).map((i) => [term(1, i, (i + 1) % n), term(-1, (i + 2) % n)]);
  return makeSystem(`cycle of ${n} binomials`, n, polys);
}

/** @param {number} n */
export function quadraticChain(n) {
  const links = range(n - 1).map((i) => [term(1, i, i), term(-1, i + 1), term(i + 1)]);
  return makeSystem(`chain of ${n} quadrics`, n, [...links, [term(1, n - 1, n - 1), term(-1)]]);
}

/** The parameters are the first two unknowns. */
export function enneperSurface() {
  const [u, v, x, y, z] = range(5);
  return makeSystem("Enneper's surface", 5, [
    [term(3, u), term(3, u, v, v), term(-1, u, u, u), term(-1, x)],
    [term(3, v), term(3, u, u, v), term(-1, v, v, v), term(-1, y)],
    [term(3, u, u), term(-3, v, v), term(-1, z)],
  ]);
}
