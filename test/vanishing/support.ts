import { expect } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import type { CoCoAPoly, VanishingResult } from '../../src/index.js';

export type Points = number[][];

export const SHAPES = {
  ellipse: (a: number) => [1.5 * Math.cos(a) + 0.3, Math.sin(a) - 0.2],
  parabola: (a: number) => [Math.cos(a), Math.cos(a) ** 2 - 0.4],
  tiltedCircle: (a: number) => [Math.cos(a), Math.sin(a), 0.5 * Math.cos(a) - Math.sin(a) + 0.1],
  twistedCubic: (a: number) => [Math.cos(a), Math.cos(a) ** 2, Math.cos(a) ** 3],
  torus: (a: number, b: number) => {
    const radius = 2 + 0.7 * Math.cos(b);
    return [radius * Math.cos(a), radius * Math.sin(a), 0.7 * Math.sin(b)];
  },
  cloud: (a: number, b: number) => [a / 3 - 1, b / 3 - 1],
};
export type Shape = keyof typeof SHAPES;

export function sample(shape: Shape, count: number, noise: number, seed = 1): Points {
  const random = seeded(seed);
  return Array.from({ length: count }, () =>
    SHAPES[shape](random.uniform(0, 2 * Math.PI), random.uniform(0, 2 * Math.PI)).map(
      (coordinate) => coordinate + noise * random.normal(),
    ),
  );
}

export function cloud(count: number, columns: number, seed = 1): Points {
  const random = seeded(seed);
  return Array.from({ length: count }, () =>
    Array.from({ length: columns }, () => random.uniform(-1, 1)),
  );
}

export const norm = (values: number[]) => Math.sqrt(values.reduce((sum, x) => sum + x * x, 0));
export const leadOf = (poly: CoCoAPoly) => poly.terms[0].slice(1);
export const degreeOf = (poly: CoCoAPoly) => leadOf(poly).reduce((a, b) => a + b);
export const coefficientsOf = (poly: CoCoAPoly) => poly.terms.map(([first]) => first);
export const texts = (polys: CoCoAPoly[]) => polys.map(String);

/** Term by term, apart from the library. `part` is applied to each summand. */
export function valuesAt(
  poly: Pick<CoCoAPoly, 'terms'>,
  points: Points,
  part = (summand: number) => summand,
) {
  const terms = poly.terms;
  return points.map((point) =>
    terms.reduce(
      (sum, term) => sum + part(point.reduce((value, x, i) => value * x ** term[i + 1], term[0])),
      0,
    ),
  );
}

/** `target` is what a fit is minus. */
export function expectTrueResiduals(
  { basis, residuals }: Pick<VanishingResult, 'basis' | 'residuals'>,
  points: Points,
  target?: number[],
) {
  expect(residuals).toHaveLength(basis.length);
  basis.forEach((poly, i) => {
    const residual = norm(valuesAt(poly, points).map((value, k) => value + (target?.[k] ?? 0)));
    const rounding = 1e-13 * norm(valuesAt(poly, points, Math.abs));
    expect(Math.abs(residuals[i] - residual), String(poly)).toBeLessThanOrEqual(
      1e-6 * residual + rounding + 1e-14,
    );
  });
}

function divisorsOf(exponents: number[], base: number[]) {
  return exponents.flatMap((e, i) => (e > base[i] ? [String(exponents.with(i, e - 1))] : []));
}

/** Whether all divisors of a term, down to `base`, lie in the order ideal. */
export function cornerTest(orderIdeal: CoCoAPoly[], base?: number[]) {
  const inside = new Set(orderIdeal.map((term) => String(leadOf(term))));
  return (poly: CoCoAPoly) =>
    divisorsOf(leadOf(poly), base ?? leadOf(poly).fill(0)).every((term) => inside.has(term));
}

export function expectClosed(orderIdeal: CoCoAPoly[], base?: number[]) {
  const hasDivisorsInside = cornerTest(orderIdeal, base);
  expect(texts(orderIdeal.filter((term) => !hasDivisorsInside(term)))).toEqual([]);
}

/** The largest difference of two coefficients. */
export const distance = (poly: CoCoAPoly, other: CoCoAPoly | string) =>
  Math.max(...coefficientsOf(poly.minus(other)).map(Math.abs));

export function expectClose(polys: CoCoAPoly[], expected: (CoCoAPoly | string)[], within: number) {
  expect(polys).toHaveLength(expected.length);
  polys.forEach((poly, i) => {
    expect(distance(poly, expected[i]), `${poly} against ${expected[i]}`).toBeLessThan(within);
  });
}

export const failure = (code: string, message: RegExp) =>
  expect.objectContaining({ name: 'ConcheError', code, message: expect.stringMatching(message) });
