import {
  defaultIndeterminates,
  nativeRing,
  toRing,
  withField,
  wrapPolys,
} from '../algebra/internal.js';
import type { CoCoAPoly } from '../algebra/poly.js';
import { CoCoARing } from '../algebra/ring.js';
import { invalidArgument } from '../errors.js';
import type { AsyncRunOptions, RunOptions } from '../native/run-options.js';
import { nativeTask, runTask, runTaskAsync, type Task } from '../native/task.js';
import type { PackedPoly } from '../native/values.js';
import { readMatrix, readVector, type MatrixInput } from '../numerical/matrix.js';
import { wrapModel, type FitModel } from './model.js';
import { notesOn } from './notes.js';
import { dimensionOf, type NativeShape } from './shape.js';

export interface FitOptions {
  /** The standard deviation of the error, for all columns or for each. Default: estimated. */
  noise?: number | readonly number[] | Float64Array;
  /** Default: 8 in two coordinates, 6 in three or four, and less in more, down to 2. */
  maxDegree?: number;
  /** Its indeterminates name the columns. */
  ring?: CoCoARing | string;
}

const FIT_OPTIONS = ['noise', 'maxDegree', 'ring'];

type NativeFit = [
  equations: PackedPoly[],
  shape: NativeShape,
  scatter: Float64Array,
  residual: number,
  searchedDegree: number,
  outliers: number,
  hasMisfit: boolean,
  cancels: boolean,
];

function ringFor(columns: number, given: FitOptions['ring']): CoCoARing {
  if (given === undefined)
    return new CoCoARing({ typ: 'RD', indets: defaultIndeterminates(columns) });
  const ring = toRing(given);
  if (ring.typ === 'Z') throw invalidArgument('fit needs a ring over Q or doubles.');
  return withField(ring, 'RD');
}

function noisePerColumn(noise: FitOptions['noise'], columns: number): Float64Array {
  if (noise === undefined) return new Float64Array();
  const [values] = readVector(typeof noise === 'number' ? [noise] : noise, 'the noise');
  return values.length === 1 ? new Float64Array(columns).fill(values[0]) : values.slice();
}

function summary(perColumn: Float64Array): number | number[] | null {
  if (perColumn.length === 0) return null;
  return perColumn.every((value) => value === perColumn[0]) ? perColumn[0] : Array.from(perColumn);
}

function nearlyConstant(
  equations: readonly CoCoAPoly[],
  isConstant: (column: number) => boolean,
): string[] {
  return equations.flatMap((poly) => {
    const [[, ...lead], ...rest] = poly.terms;
    const isAlone = poly.degree() === 1 && rest.every(([, ...powers]) => !powers.includes(1));
    return isAlone && !isConstant(lead.indexOf(1)) ? [poly.ring.indets[lead.indexOf(1)]] : [];
  });
}

function* fitTask(points: MatrixInput, options: FitOptions = {}): Task<FitModel> {
  const table = readMatrix(points, 'the points');
  const [data, rows, columns] = table;
  const { maxDegree } = options;
  if (maxDegree !== undefined && !(Number.isSafeInteger(maxDegree) && maxDegree >= 1)) {
    throw invalidArgument('The option maxDegree must be a whole number of at least 1.');
  }
  const ring = ringFor(columns, options.ring);
  const stated = noisePerColumn(options.noise, columns);
  const [packed, shape, scatter, residual, searchedDegree, outliers, hasMisfit, cancels] =
    yield* nativeTask<NativeFit>('fit', nativeRing(ring), table, stated, maxDegree);

  const equations = wrapPolys(ring, packed);
  const noiseIsEstimated = stated.length === 0;
  const noisy = stated.findIndex((value) => value > 0);
  const isConstant = (column: number): boolean => {
    for (let i = column; i < data.length; i += columns) if (data[i] !== data[column]) return false;
    return true;
  };
  const notes = notesOn({
    points: rows,
    equations: equations.length,
    dimension: dimensionOf(shape),
    noiseIsEstimated,
    scatterRatio: noisy >= 0 && scatter.length > 0 ? scatter[noisy] / stated[noisy] : undefined,
    searchedDegree,
    maxDegree,
    outliers,
    hasMisfit,
    cancels,
    nearlyConstant: scatter[0] > 0 ? nearlyConstant(equations, isConstant) : [],
  });
  const noise = summary(noiseIsEstimated ? scatter : stated);
  return wrapModel({ ring, equations, noise, noiseIsEstimated, residual, notes, shape });
}

/** A smallest set of polynomial equations that the points, one a row, obey within their noise. */
export function fit(points: MatrixInput, options?: FitOptions & RunOptions): FitModel {
  return runTask(fitTask(points, options), options, FIT_OPTIONS);
}

export function fitAsync(
  points: MatrixInput,
  options?: FitOptions & AsyncRunOptions,
): Promise<FitModel> {
  return runTaskAsync(fitTask(points, options), options, FIT_OPTIONS);
}
