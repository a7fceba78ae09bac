import { ConcheError, invalidArgument } from '../errors.js';
import { nativeTask, type Task } from '../native/task.js';
import type { NativeValue, PackedPoly } from '../native/values.js';
import { operandsTask } from './merge.js';
import type { CoCoAPoly, PolyLike } from './poly.js';
import { nativeRing, packedOf, wrapPoly } from './wrap.js';

/** A native operation on (ring, polynomial, ...rest) that gives a polynomial of that ring. */
export function* unaryTask(
  operation: string,
  poly: CoCoAPoly,
  ...rest: NativeValue[]
): Task<CoCoAPoly> {
  const { ring } = poly;
  return wrapPoly(ring, yield* nativeTask(operation, nativeRing(ring), packedOf(poly), ...rest));
}

/** The same on two operands, in their common ring. */
export function* binaryTask(operation: string, left: CoCoAPoly, right: PolyLike): Task<CoCoAPoly> {
  const { ring, packed } = yield* operandsTask(left, right);
  return wrapPoly(ring, yield* nativeTask<PackedPoly>(operation, nativeRing(ring), ...packed));
}

export function readExponent(exponent: unknown): number {
  const value = typeof exponent === 'bigint' ? Number(exponent) : exponent;
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0) {
    throw invalidArgument('An exponent must be a whole number that is not negative.');
  }
  if (!Number.isSafeInteger(value)) {
    throw new ConcheError('LIMIT', 'An exponent must be below 2^53.');
  }
  return value;
}

export function* powerTask(base: CoCoAPoly, exponent: number | bigint): Task<CoCoAPoly> {
  return yield* unaryTask('raisePolys', base, readExponent(exponent));
}
