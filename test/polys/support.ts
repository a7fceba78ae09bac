import fc from 'fast-check';
import { expect } from 'vitest';
import { CoCoAPoly, CoCoARing, ConcheError, type ErrorCode } from '../../src/index.js';
import type { RingSpec } from '../support/singular.js';

export const SEED = 20240607;

export function expectError(action: () => unknown, code: ErrorCode, message: string | RegExp) {
  let thrown: unknown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(ConcheError);
  expect((thrown as ConcheError).message).toMatch(message);
  expect((thrown as ConcheError).code).toBe(code);
}

export function ringOf({ characteristic, indets, ordering }: RingSpec) {
  return new CoCoARing({ order: characteristic, indets, ordering });
}

export function texts(polys: readonly CoCoAPoly[]) {
  return polys.map(String);
}

/** Fields and orderings that Singular has too, in x, y, z. */
export const SINGULAR_RINGS: RingSpec[] = [0, 2, 7, 32003, 2 ** 31 - 1].flatMap((characteristic) =>
  (
    [
      'DegRevLex',
      'DegLex',
      'Lex',
      [
        [1, 3, 2],
        [0, -1, 0],
        [1, 0, 0],
      ],
    ] as const
  ).map((ordering) => ({ characteristic, indets: ['x', 'y', 'z'], ordering })),
);

function coefficientIn(ring: CoCoARing): fc.Arbitrary<unknown> {
  const double = fc.double({ noNaN: true, min: -1e300, max: 1e300 });
  const integer = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(10n ** 25n), 10n ** 25n));
  const denominator = fc.constantFrom(1n, 1n, 2n, 15n, 3n ** 50n, 7n ** 30n);
  return {
    Q: fc.tuple(integer, denominator).map((parts) => parts.join('/')),
    Z: integer,
    RD: fc.oneof(double, fc.integer({ min: -2, max: 2 })),
    CD: fc.record({ re: fc.oneof(double, fc.constant(0)), im: fc.oneof(double, fc.constant(1)) }),
  }[ring.typ];
}

export function polyIn(ring: CoCoARing, maxTerms = 6, maxExponent = 3) {
  const exponents = ring.indets.map(() => fc.nat(maxExponent));
  return fc
    .array(fc.tuple(coefficientIn(ring), ...exponents), { maxLength: maxTerms, size: 'max' })
    .map((terms) => new CoCoAPoly({ ring, terms: terms as number[][] }));
}

export function sample<T>(arbitrary: fc.Arbitrary<T>, count: number) {
  return fc.sample(arbitrary, { seed: SEED, numRuns: count });
}
