import { excerpt } from '../../algebra/keywords.js';
import { commonRingTask, moveTask, wrapPolys, type InOneRing } from '../../algebra/internal.js';
import type { CoCoAPoly } from '../../algebra/poly.js';
import type { OrderingName } from '../../algebra/ring-options.js';
import { CoCoARing } from '../../algebra/ring.js';
import { ConcheError, invalidArgument } from '../../errors.js';
import type { AsyncRunOptions, RunOptions } from '../../native/run-options.js';
import { runTask, runTaskAsync, type Task } from '../../native/task.js';
import { checkFitsString, toUtf8 } from '../encoding.js';
import { readBytes } from '../files.js';
import { bothSpellings } from '../messages.js';
import type { Declarations } from './declarations.js';
import { readEquations } from './equations.js';
import { Source, type Span } from './source.js';

export interface SystemOptions {
  /** Default: that of a Singular ring in the file, or else DegRevLex. */
  ordering?: OrderingName;
  /** 0 or a prime. Default: the file's, or else 0. */
  characteristic?: number | bigint;
  /** Such as 'windows-1250'. Default: UTF-8 or UTF-16, or else Windows-1252. */
  encoding?: string;
}

export interface System {
  readonly ring: CoCoARing;
  /** In the file's order, each as its left side minus its right side. */
  readonly equations: CoCoAPoly[];
  /** A sentence for each thing that was guessed. Show them to your user. */
  readonly notes: readonly string[];
}

const OPTION_NAMES = ['ordering', 'characteristic', 'encoding'];
const SINGULAR_ORDERINGS = new Map<string, OrderingName>([
  ['dp', 'DegRevLex'],
  ['Dp', 'DegLex'],
  ['lp', 'Lex'],
]);

function checkOptions({ characteristic = 0, encoding = '' }: SystemOptions): void {
  if (typeof characteristic !== 'bigint' && !Number.isSafeInteger(characteristic)) {
    throw invalidArgument('The option characteristic must be 0 or a prime; past 2^53, a bigint.');
  }
  if (typeof encoding !== 'string') throw invalidArgument('The option encoding must be a string.');
}

function ringOf(
  indets: readonly string[],
  declared: Declarations,
  options: SystemOptions,
): CoCoARing {
  const ordering = options.ordering ?? SINGULAR_ORDERINGS.get(declared.ordering ?? 'dp');
  if (ordering === undefined) {
    const remedy = `Use dp, Dp or lp, or replace it with ${bothSpellings('ordering', 'Lex')}.`;
    const name = excerpt(declared.ordering ?? '');
    throw new ConcheError('PARSE', `Singular's ordering ${name} is not supported. ${remedy}`);
  }
  const order = options.characteristic ?? declared.characteristic;
  return new CoCoARing({ order, indets, ordering });
}

/** Parses the equations together, and names the line of one that is at fault. */
function* parseAll(source: Source, equations: Span[], ring?: CoCoARing): Task<InOneRing> {
  const texts = equations.map(({ text }) => text);
  try {
    return yield* commonRingTask(texts, ring);
  } catch (error) {
    if (!(error instanceof ConcheError && ['PARSE', 'LIMIT'].includes(error.code))) throw error;
    const place = /^Polynomial (\d+): /.exec(error.message);
    if (place === null && equations.length > 1) throw error;
    const line = source.lineAt(equations[Number(place?.[1] ?? 1) - 1].start);
    throw new ConcheError(error.code, `Line ${line}: ${error.message.slice(place?.[0].length)}`);
  }
}

/** The short form reads `xy` as a product, which is less likely to be meant of `alpha` or `pi`. */
function noteOnSplitWords(equations: Span[], { indets }: CoCoARing): string[] {
  if (indets.some((name) => /\p{L}.*\p{L}/u.test(name))) return [];
  const word = equations.map(({ text }) => /\p{L}{3,}|pi/u.exec(text)?.[0]).find(Boolean);
  if (word === undefined) return [];
  const remedy = 'To make it one unknown, write a product with * anywhere in the system.';
  return [`Each letter of ${excerpt(word)} is read as an unknown. ${remedy}`];
}

function withinRegExpStack<T>(scan: () => T): T {
  try {
    return scan();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new ConcheError(
      'LIMIT',
      'The system has a word or a line of millions of characters that is too long to read.',
      { cause },
    );
  }
}

function* parseSystemTask(contents: string | Uint8Array, options: SystemOptions): Task<System> {
  checkOptions(options);
  const notes: string[] = [];
  const bytes = toUtf8(contents, options.encoding, notes);
  checkFitsString(bytes, 'A system');
  const source = new Source(bytes.toString());
  const [declared, equations] = withinRegExpStack(() => readEquations(source));
  if (equations.length === 0) throw new ConcheError('PARSE', 'The system has no equations.');
  const declaredRing = declared.indets && ringOf(declared.indets, declared, options);
  const parsed = yield* parseAll(source, equations, declaredRing);
  const ring = declaredRing ?? ringOf(parsed.ring.indets, declared, options);
  if (!declaredRing) notes.push(...withinRegExpStack(() => noteOnSplitWords(equations, ring)));
  const packed = yield* moveTask(parsed.packed, parsed.ring, ring);
  return { ring, equations: wrapPolys(ring, packed), notes };
}

/** Reads msolve's input format, one equation a line, or a list from MATLAB, Singular or SymPy. */
export function parseSystem(
  contents: string | Uint8Array,
  options: SystemOptions & RunOptions = {},
): System {
  return runTask(parseSystemTask(contents, options), options, OPTION_NAMES);
}

export function parseSystemAsync(
  contents: string | Uint8Array,
  options: SystemOptions & AsyncRunOptions = {},
): Promise<System> {
  return runTaskAsync(parseSystemTask(contents, options), options, OPTION_NAMES);
}

/** `parseSystem` on a file. */
export function readSystem(path: string | URL, options: SystemOptions & RunOptions = {}): System {
  return parseSystem(readBytes(path), options);
}
