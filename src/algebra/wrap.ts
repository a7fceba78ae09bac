// Between the public classes and what the addon takes.
import { invalidArgument } from '../errors.js';
import { callNative } from '../native/task.js';
import type { NativeRing, NativeValue, PackedPoly } from '../native/values.js';
import { CoCoAPoly } from './poly.js';
import { orderingMatrix } from './ring-options.js';
import { CoCoARing } from './ring.js';
import { NATIVE_RING, PACKED } from './symbols.js';

export function nativeRing(ring: CoCoARing): NativeRing {
  return ring[NATIVE_RING];
}

const quickRings = new WeakMap<CoCoARing, NativeValue>();

/** The same to the addon, but with the names in one text, which crosses faster. */
export function quickNativeRing(ring: CoCoARing): NativeValue {
  const known = quickRings.get(ring);
  if (known) return known;
  const [field, characteristic, names, ordering] = nativeRing(ring);
  const quick = [field, characteristic, names.map((name) => `${name}\n`).join(''), ordering];
  quickRings.set(ring, quick);
  return quick;
}

/** Checks it as the constructor does. */
export function ringFromNative(native: NativeRing): CoCoARing {
  const [typ, order, indets, ordering] = native;
  if (typeof ordering !== 'string' && ordering.length % indets.length !== 0) {
    throw invalidArgument('An ordering matrix needs one column per indeterminate.');
  }
  return new CoCoARing({
    typ,
    order,
    indets,
    ordering: typeof ordering === 'string' ? ordering : orderingMatrix(native),
  });
}

/** A ring, or one made from its text. */
export function toRing(ring: unknown): CoCoARing {
  if (ring instanceof CoCoARing) return ring;
  if (typeof ring === 'string') return new CoCoARing(ring);
  throw invalidArgument("The ring must be a CoCoARing, or a text such as 'QQ[x,y]'.");
}

export function packedOf(poly: CoCoAPoly): PackedPoly {
  return poly[PACKED];
}

/** For bytes that the addon wrote for this ring. */
export function wrapPoly(ring: CoCoARing, packed: PackedPoly): CoCoAPoly {
  const poly = Object.create(CoCoAPoly.prototype) as { ring: CoCoARing; [PACKED]: PackedPoly };
  poly.ring = ring;
  poly[PACKED] = packed;
  return Object.freeze(poly) as CoCoAPoly;
}

export function wrapPolys(ring: CoCoARing, packed: readonly PackedPoly[]): CoCoAPoly[] {
  return packed.map((bytes) => wrapPoly(ring, bytes));
}

/** Most entries of a module are one and the same zero, which is wrapped once. */
export function wrapRows(
  ring: CoCoARing,
  packed: readonly PackedPoly[],
  width: number,
): CoCoAPoly[][] {
  const zeroBytes = packed.find((bytes) => termCount(bytes) === 0);
  const zero = zeroBytes && wrapPoly(ring, zeroBytes);
  return Array.from({ length: width === 0 ? 0 : packed.length / width }, (_, i) => {
    const row = new Array<CoCoAPoly>(width);
    for (let k = 0; k < width; k++) {
      const bytes = packed[i * width + k];
      row[k] = zero && bytes === zeroBytes ? zero : wrapPoly(ring, bytes);
    }
    return row;
  });
}

/** For bytes from anywhere else. Throws INVALID_ARGUMENT if they are damaged. */
export function wrapCheckedPoly(ring: CoCoARing, bytes: Uint8Array): CoCoAPoly {
  return wrapPoly(ring, callNative<PackedPoly>('checkPacked', nativeRing(ring), bytes));
}

export function termCount(packed: PackedPoly): number {
  return packed[2] + 2 ** 8 * packed[3] + 2 ** 16 * packed[4] + 2 ** 24 * packed[5];
}

export function isConstant(ring: CoCoARing, packed: PackedPoly): boolean {
  const terms = termCount(packed);
  const exponents = packed.subarray(6, 6 + packed[1] * ring.noindets);
  return terms === 0 || (terms === 1 && exponents.every((byte) => byte === 0));
}

export function samePacked(left: PackedPoly, right: PackedPoly): boolean {
  return Buffer.compare(left, right) === 0;
}
