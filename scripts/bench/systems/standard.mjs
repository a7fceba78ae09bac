import { makeSystem, range } from './system.mjs';

/** @import { Term } from './system.mjs' */

/**
 * @param {number} coefficient
 * @param {number[]} factors
 * @returns {Term}
 */
export function term(coefficient, ...factors) {
  return [coefficient, ...factors];
}

/** @param {number} n */
export function cyclic(n) {
  const sums = range(n - 1).map((d) =>
    range(n).map((start) => term(1, ...range(d + 1).map((i) => (start + i) % n))),
  );
  return makeSystem(`cyclic${n}`, n, [...sums, [term(1, ...range(n)), term(-1)]]);
}

/** @param {number} n One less than the number of unknowns. */
export function katsura(n) {
  const sites = range(2 * n + 1).map((i) => i - n);
  const total = [...sites.map((i) => term(1, Math.abs(i))), term(-1)];
  const convolutions = range(n).map((m) => [
    ...sites.filter((i) => m - i <= n).map((i) => term(1, Math.abs(i), Math.abs(m - i))),
    term(-1, m),
  ]);
  return makeSystem(`katsura${n}`, n + 1, [total, ...convolutions]);
}

/** @param {number} n */
export function eco(n) {
  const last = n - 1;
  const products = range(last).map((k) => [
    ...range(last - k - 1).map((i) => term(1, i, i + k + 1, last)),
    term(1, k, last),
    term(-k - 1),
  ]);
  return makeSystem(`eco${n}`, n, [...products, [...range(last).map((i) => term(1, i)), term(1)]]);
}

/** @param {number} n */
export function noon(n) {
  const cells = range(n).map((i) => [
    ...range(n).flatMap((j) => (j === i ? [] : [term(10, i, j, j)])),
    term(-11, i),
    term(10),
  ]);
  return makeSystem(`noon${n}`, n, cells);
}

/** @param {number} n */
export function reimer(n) {
  const powerSums = range(n).map((k) => [
    ...range(n).map((i) => term(i % 2 === 0 ? 2 : -2, ...range(k + 2).map(() => i))),
    term(-1),
  ]);
  return makeSystem(`reimer${n}`, n, powerSums);
}

const FAMILIES = new Map(Object.entries({ cyclic, katsura, eco, noon, reimer }));

/** @param {string} name Such as 'cyclic7' or 'katsura10'. */
export function standardSystem(name) {
  const [, family = '', size = ''] = /^([a-z]+)(\d+)$/.exec(name) ?? [];
  const generate = FAMILIES.get(family);
  if (generate === undefined) throw new Error(`There is no standard system ${name}.`);
  return generate(Number(size));
}
