import { invalidArgument } from '../errors.js';
import { isMatrix, moduleOperand, type Operand, type Rows } from '../ideal/operands.js';
import { quotientTask, syzygiesTask } from '../ideal/operations.js';
import { moduleJSON, readJSON, type ModuleJSON } from '../ideal/stored.js';
import {
  runBasisTask,
  runBasisTaskAsync,
  SUBMODULE,
  toRows,
  type AsyncBasisOptions,
  type BasisOptions,
  type Entries,
  type Submodule,
} from '../ideal/submodule.js';
import type { Task } from '../native/task.js';
import { wrapIdeal, type CoCoAIdeal } from './ideal.js';
import { formatAll, getAttributes, wrapRows, type Attribute } from './internal.js';
import type { CoCoAPoly, PolyLike } from './poly.js';
import { Parts, readParts, Span, STORED_BASIS } from './span.js';
import type { IdealLike, SpanAttributes, SpanOptions } from './span.js';

/** Wherever a module is wanted, the rows of its generators will do, or a single row. */
export type ModuleLike = CoCoAModule | Rows | readonly PolyLike[] | PolyLike;

export interface ModuleOptions extends SpanOptions {
  /** Needed only where there are no generators to tell. Default: 1. */
  numComponents?: number;
}

export interface ModuleAttributes extends SpanAttributes<CoCoAPoly[]> {
  NumComponents: number;
}

function readModule(generators: unknown, options: ModuleOptions | boolean | number): Parts {
  const read = (): Operand => {
    const operand = moduleOperand(generators);
    const { numComponents: rank = operand.rank ?? 1 } = Object(options) as ModuleOptions;
    if (!Number.isSafeInteger(rank) || rank < 0 || rank !== (operand.rank ?? rank)) {
      throw invalidArgument('The option numComponents must be the length of the generators.');
    }
    return { ...operand, rank };
  };
  return readParts(read, options, ['numComponents']);
}

/**
 * An immutable submodule of the rows of some length over a polynomial ring. Terms compare in the
 * ring's ordering, and then the first component is the largest.
 */
export class CoCoAModule extends Span<CoCoAPoly[], readonly PolyLike[], ModuleLike> {
  /** Default: all of Q[x[1]]. `true` or 1 for the options means `computeNow`. */
  constructor(generators: ModuleLike | Parts = 1, options: ModuleOptions | boolean | 0 | 1 = {}) {
    super(generators instanceof Parts ? generators : readModule(generators, options));
    for (const row of [...this.gens, ...this.gBasis]) Object.freeze(row);
  }

  static fromJSON(json: unknown): CoCoAModule {
    return wrapModule(...readJSON(json, 'conche.module'));
  }

  get numComponents(): number {
    return this[SUBMODULE].rank;
  }

  get latex(): string {
    const rows = this.gens.map(
      (row) => `\\left(${row.map((poly) => poly.latex).join(', ')}\\right)`,
    );
    return `\\left\\langle ${rows.join(', ') || '0'} \\right\\rangle`;
  }

  /** An attribute by its keyword, in any letter case. Several keywords give a list. */
  get<K extends string>(keyword: K): Attribute<ModuleAttributes, K>;
  get<K extends string[]>(...keywords: K): { [I in keyof K]: Attribute<ModuleAttributes, K[I]> };
  get(...keywords: string[]): unknown {
    const readers = { ...this.attributeReaders(), NumComponents: () => this.numComponents };
    return getAttributes(readers, keywords);
  }

  /**
   * By a module: the ideal of the polynomials that multiply it into this one. By an ideal: the
   * module of the rows that it multiplies into this one.
   */
  colon(module: CoCoAModule | Rows, options?: BasisOptions): CoCoAIdeal;
  colon(ideal: IdealLike, options?: BasisOptions): this;
  colon(other: CoCoAModule | IdealLike, options?: BasisOptions): CoCoAIdeal | this;
  colon(other: CoCoAModule | IdealLike, options?: BasisOptions): CoCoAIdeal | this {
    return runBasisTask(this.#colonTask(other, options), options);
  }

  colonAsync(module: CoCoAModule | Rows, options?: AsyncBasisOptions): Promise<CoCoAIdeal>;
  colonAsync(ideal: IdealLike, options?: AsyncBasisOptions): Promise<this>;
  colonAsync(
    other: CoCoAModule | IdealLike,
    options?: AsyncBasisOptions,
  ): Promise<CoCoAIdeal | this>;
  colonAsync(
    other: CoCoAModule | IdealLike,
    options?: AsyncBasisOptions,
  ): Promise<CoCoAIdeal | this> {
    return runBasisTaskAsync(this.#colonTask(other, options), options);
  }

  /** The rows c with Σ c[i]·gens[i] = 0. */
  syzygies(options?: BasisOptions): CoCoAModule {
    return runBasisTask(syzygyModuleTask(this[SUBMODULE], options), options);
  }

  syzygiesAsync(options?: AsyncBasisOptions): Promise<CoCoAModule> {
    return runBasisTaskAsync(syzygyModuleTask(this[SUBMODULE], options), options);
  }

  /** The generators, each in brackets. */
  override toString(): string {
    const rows = toRows(formatAll(this.gens.flat()), this.numComponents);
    return `(${rows.map((row) => `[${row.join(', ')}]`).join(', ') || '0'})`;
  }

  toJSON(): ModuleJSON {
    return moduleJSON(this[SUBMODULE], this[STORED_BASIS]);
  }

  protected elementsOf({ ring, rank, generators }: Submodule): CoCoAPoly[][] {
    return wrapRows(ring, generators, rank);
  }

  protected operandOf(value: ModuleLike): Operand {
    return moduleOperand(value);
  }

  *#colonTask(other: CoCoAModule | IdealLike, options?: BasisOptions): Task<CoCoAIdeal | this> {
    if (!(other instanceof CoCoAModule || isRows(other))) {
      return yield* this.byIdealTask('colonByIdeal', other, options);
    }
    const operand = moduleOperand(other);
    return wrapIdeal(yield* quotientTask('colonByModule', this[SUBMODULE], operand, options));
  }
}

/** An array of rows, as opposed to a list of polynomials or of their term matrices. */
function isRows(value: unknown): boolean {
  const isRow = (row: unknown): boolean => Array.isArray(row) && !row.some(Array.isArray);
  return Array.isArray(value) && value.length > 0 && value.every(isRow);
}

/** Computes nothing. A `storedBasis` is trusted, and shows in `gBasis`. */
export function wrapModule(module: Submodule, storedBasis?: Entries): CoCoAModule {
  return new CoCoAModule(new Parts(module, storedBasis));
}

export function toModule(value: ModuleLike): CoCoAModule {
  return value instanceof CoCoAModule ? value : new CoCoAModule(readModule(value, {}));
}

export function isModuleLike(value: unknown): value is ModuleLike {
  return value instanceof CoCoAModule || isMatrix(value);
}

export function* syzygyModuleTask(module: Submodule, options?: BasisOptions): Task<CoCoAModule> {
  return wrapModule(yield* syzygiesTask(module, options));
}
