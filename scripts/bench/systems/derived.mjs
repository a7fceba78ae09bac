// Inputs for elimination and saturation.
import { randomDense } from './random.mjs';

/** @typedef {import('./system.mjs').System} System */

/**
 * @param {number} equations
 * @param {number} unknowns
 * @param {number} degree
 */
export function dense(equations, unknowns, degree) {
  return randomDense({ equations, unknowns, degree, bound: 20 });
}

/**
 * A dense equation of each degree.
 * @param {number[]} degrees
 * @param {number} unknowns
 * @returns {System}
 */
export function denseOfDegrees(degrees, unknowns) {
  const systems = degrees.map((degree) => dense(degrees.length, unknowns, degree));
  return {
    name: `degrees ${degrees.join(', ')} in ${unknowns}`,
    indets: systems[0].indets,
    polys: systems.map(({ polys }, i) => polys[i]),
  };
}

/**
 * The graph of a map from the plane (x1, x2) into space.
 * @param {number} degree
 * @returns {System}
 */
export function surface(degree) {
  const { indets, polys } = dense(3, 2, degree);
  return {
    name: `surface of degree ${degree}`,
    indets: [...indets, 'x3', 'x4', 'x5'],
    polys: polys.map((poly, i) => `${poly}-x${i + 3}`),
  };
}
