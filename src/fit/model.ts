import { matchKeyword } from '../algebra/internal.js';
import type { CoCoAPoly } from '../algebra/poly.js';
import type { CoCoARing } from '../algebra/ring.js';
import { invalidArgument } from '../errors.js';
import type { AsyncRunOptions, RunOptions } from '../native/run-options.js';
import { nativeTask, runTask, runTaskAsync, type Task } from '../native/task.js';
import { readMatrix, toRows, type DenseMatrix, type MatrixInput } from '../numerical/matrix.js';
import { zeroContour, type Segment, type Window } from './contour.js';
import { dimensionOf, unitsOf, type NativeShape } from './shape.js';
import { readModel, storeModel, type FitModelJSON } from './stored.js';

export interface ModelParts {
  ring: CoCoARing;
  equations: readonly CoCoAPoly[];
  noise: number | readonly number[] | null;
  noiseIsEstimated: boolean;
  residual: number;
  notes: readonly string[];
  shape: NativeShape;
}

export interface MetricOptions {
  /** `'data'` (default): in the columns' own units. `'noise'`: each in units of its noise. */
  metric?: 'data' | 'noise';
}

/** Rows come back in the form in which they went in. */
export type RowsLike<Input> = Input extends DenseMatrix ? DenseMatrix : number[][];

const METRIC = ['metric'];
const SEAL = Symbol('made by fit');

function readPoints(points: MatrixInput): ReturnType<typeof readMatrix> {
  return readMatrix(points, 'the points', { allowEmpty: true });
}

function likeInput<Input extends MatrixInput>(input: Input, matrix: DenseMatrix): RowsLike<Input> {
  const { data, rows, columns } = matrix;
  return (Array.isArray(input) ? toRows([data, rows, columns]) : matrix) as RowsLike<Input>;
}

/** The equations that `fit` found, and the set of their common zeros. */
export class FitModel {
  /** Over doubles, with an indeterminate for each column. */
  readonly ring: CoCoARing;
  /** By ascending degree. Empty if the points obey none. */
  readonly equations: readonly CoCoAPoly[];
  /** As given, or as estimated: 0 for exact data, and null if no equation was found. */
  readonly noise: number | readonly number[] | null;
  readonly noiseIsEstimated: boolean;
  /** Of the fitted set. With no equations it is the number of columns. */
  readonly dimension: number;
  /** The root mean square distance from the set, over up to 1,000 of the points. */
  readonly residual: number;
  /** What to know before trusting the result, in sentences. */
  readonly notes: readonly string[];
  readonly #parts: ModelParts;

  /** Models come from `fit` and `FitModel.fromJSON`. */
  constructor(seal: typeof SEAL, parts: ModelParts) {
    if ((seal as unknown) !== SEAL) {
      throw invalidArgument('A FitModel comes from fit(points) or FitModel.fromJSON(json).');
    }
    this.ring = parts.ring;
    this.equations = Object.freeze(parts.equations);
    this.noise = Object.freeze(parts.noise);
    this.noiseIsEstimated = parts.noiseIsEstimated;
    this.dimension = dimensionOf(parts.shape);
    this.residual = parts.residual;
    this.notes = Object.freeze(parts.notes);
    this.#parts = parts;
    Object.freeze(this);
  }

  /** From what `toJSON` gives, or its text. Any change to it is an error. */
  static fromJSON(json: unknown): FitModel {
    return wrapModel(readModel(json));
  }

  /** From each point to the nearest point of the set. */
  distance(points: MatrixInput, options?: MetricOptions & RunOptions): Float64Array {
    return runTask(this.#distanceTask(points, options), options, METRIC);
  }

  distanceAsync(
    points: MatrixInput,
    options?: MetricOptions & AsyncRunOptions,
  ): Promise<Float64Array> {
    return runTaskAsync(this.#distanceTask(points, options), options, METRIC);
  }

  /** The nearest point of the set to each point. */
  project<Input extends MatrixInput>(
    points: Input,
    options?: MetricOptions & RunOptions,
  ): RowsLike<Input> {
    return runTask(this.#projectTask(points, options), options, METRIC);
  }

  projectAsync<Input extends MatrixInput>(
    points: Input,
    options?: MetricOptions & AsyncRunOptions,
  ): Promise<RowsLike<Input>> {
    return runTaskAsync(this.#projectTask(points, options), options, METRIC);
  }

  /** A row per point: each equation's value, scaled to be about a signed distance. */
  transform<Input extends MatrixInput>(points: Input, options?: RunOptions): RowsLike<Input> {
    return runTask(this.#transformTask(points), options);
  }

  transformAsync<Input extends MatrixInput>(
    points: Input,
    options?: AsyncRunOptions,
  ): Promise<RowsLike<Input>> {
    return runTaskAsync(this.#transformTask(points), options);
  }

  /** For drawing a model of two columns: its curve as line segments. Empty if it is no curve. */
  curve(window: Window): Segment[] {
    if (this.ring.noindets !== 2) {
      throw invalidArgument(
        'Only a model of two columns has a curve. Draw project(points) instead.',
      );
    }
    if (this.dimension !== 1) return [];
    const width = this.equations.length;
    return zeroContour(window, (grid) =>
      this.transform(grid).data.filter((_, i) => i % width === 0),
    );
  }

  toJSON(): FitModelJSON {
    return storeModel(this.#parts);
  }

  /** One equation a line. */
  toString(): string {
    return this.equations.map((poly) => `${poly.toString()} = 0`).join('\n') || 'no equations';
  }

  *#nearestTask(points: MatrixInput, inNoise: boolean): Task<[DenseMatrix, Float64Array]> {
    const table = readPoints(points);
    const [data, distances] = yield* nativeTask<[Float64Array, Float64Array]>(
      'fitProject',
      this.#parts.shape,
      table,
      inNoise,
    );
    return [{ data, rows: table[1], columns: this.ring.noindets }, distances];
  }

  *#distanceTask(points: MatrixInput, options?: MetricOptions): Task<Float64Array> {
    const inNoise = isInNoise(options);
    const scale = inNoise ? this.#lengthsPerNoise() : 1;
    const [, distances] = yield* this.#nearestTask(points, inNoise);
    return inNoise ? distances.map((distance) => distance * scale) : distances;
  }

  *#projectTask<Input extends MatrixInput>(
    points: Input,
    options?: MetricOptions,
  ): Task<RowsLike<Input>> {
    const [nearest] = yield* this.#nearestTask(points, isInNoise(options));
    return likeInput(points, nearest);
  }

  *#transformTask<Input extends MatrixInput>(points: Input): Task<RowsLike<Input>> {
    const table = readPoints(points);
    const data = yield* nativeTask<Float64Array>('fitFeatures', this.#parts.shape, table);
    return likeInput(points, { data, rows: table[1], columns: this.equations.length });
  }

  // The shape's units are proportional to the columns' noise.
  #lengthsPerNoise(): number {
    if (this.equations.length === 0) return 1;
    const noise = [this.noise ?? 0].flat();
    const column = noise.findIndex((value) => value > 0);
    if (column < 0) {
      throw invalidArgument(
        "The data were exact, so there is no noise to measure in. Use metric 'data'.",
      );
    }
    return unitsOf(this.#parts.shape)[column] / noise[column];
  }
}

function isInNoise(options?: MetricOptions): boolean {
  return matchKeyword(options?.metric ?? 'data', ['data', 'noise'], 'metric') === 'noise';
}

export function wrapModel(parts: ModelParts): FitModel {
  return new FitModel(SEAL, parts);
}
