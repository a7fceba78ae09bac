import { expect } from 'vitest';
import { CoCoAIdeal, type Solution } from '../../src/index.js';

export function idealOf(ring: string, ...polys: string[]): CoCoAIdeal {
  return new CoCoAIdeal(polys, { ring });
}

export function texts(polys: readonly unknown[]): string[] {
  return polys.map(String);
}

export interface Expected {
  re: number[];
  /** Default: a real solution. */
  im?: number[];
  multiplicity?: number;
}

/** To a relative 1e-12 in each coordinate, so that only 0 matches 0. */
function matches(found: Solution, { re, im = re.map(() => 0), multiplicity = 1 }: Expected) {
  return (
    found.multiplicity === multiplicity &&
    found.isReal === im.every((part) => part === 0) &&
    re.every(
      (_, i) =>
        Math.hypot(found.re[i] - re[i], found.im[i] - im[i]) <= 1e-12 * Math.hypot(re[i], im[i]),
    )
  );
}

/** Pairs them off one to one, in any order. */
export function expectSolutions(found: readonly Solution[], expected: readonly Expected[]): void {
  const unmatched = [...found];
  const missing = expected.filter((wanted) => {
    const index = unmatched.findIndex((solution) => matches(solution, wanted));
    return index < 0 || unmatched.splice(index, 1).length === 0;
  });
  expect({ missing, unmatched }).toEqual({ missing: [], unmatched: [] });
}

export function countSolutions(solutions: readonly Solution[]) {
  return {
    degree: solutions.reduce((sum, { multiplicity }) => sum + multiplicity, 0),
    distinct: solutions.length,
    real: solutions.filter(({ isReal }) => isReal).length,
  };
}

/** The largest absolute value of a generator at a solution, in plain doubles. */
export function largestResidual(ideal: CoCoAIdeal, solutions: readonly Solution[]): number {
  let largest = 0;
  for (const terms of ideal.gens.map((poly) => poly.get('Terms'))) {
    for (const { re, im } of solutions) {
      let [sumRe, sumIm] = [0, 0];
      for (const [coefficient, ...exponents] of terms) {
        let [a, b] = [coefficient, 0];
        exponents.forEach((exponent, i) => {
          for (let k = 0; k < exponent; k++)
            [a, b] = [a * re[i] - b * im[i], a * im[i] + b * re[i]];
        });
        [sumRe, sumIm] = [sumRe + a, sumIm + b];
      }
      largest = Math.max(largest, Math.hypot(sumRe, sumIm));
    }
  }
  return largest;
}

export function failure(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}
