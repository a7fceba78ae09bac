import type { NativeMatrix } from '../numerical/matrix.js';

/** The fitted set as native/fit/shape.h describes it. */
export type NativeShape = readonly [
  degree: number,
  codimension: number,
  tolerance: number,
  origin: Float64Array,
  units: Float64Array,
  spreads: Float64Array,
  axes: NativeMatrix,
  equations: NativeMatrix,
  anchors: NativeMatrix,
  linear: NativeMatrix,
  curvedMap: NativeMatrix,
  curved: NativeMatrix,
];

export function dimensionOf([, codimension, , , , spreads]: NativeShape): number {
  return spreads.length - codimension;
}

export function unitsOf([, , , , units]: NativeShape): Float64Array {
  return units;
}
