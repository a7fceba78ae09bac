// Format 1 of a saved model.
import { createRequire } from 'node:module';
import { readStored, storedText, toRing } from '../algebra/internal.js';
import { invalidArgument } from '../errors.js';
import { callNative } from '../native/task.js';
import type { NativeMatrix } from '../numerical/matrix.js';
import type { ModelParts } from './model.js';
import type { NativeShape } from './shape.js';

export interface FitModelJSON {
  format: 'conche.fit';
  version: 1;
  ring: string;
  equations: string[];
  noise: number | number[] | null;
  noiseIsEstimated: boolean;
  residual: number;
  notes: string[];
  /** Numbers, lists, and matrices as [entries by rows, rows, columns]. */
  shape: unknown[];
  /** SHA-256 of the other fields, since a changed digit would otherwise be a wrong distance. */
  checksum: string;
}

const CONTENT = ['ring', 'equations', 'noise', 'noiseIsEstimated', 'residual', 'notes', 'shape'];

function checksumOf(fields: Readonly<Record<string, unknown>>): string {
  // Loaded here, since it would add milliseconds to every start.
  const crypto = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  const text = JSON.stringify(CONTENT.map((name) => fields[name]));
  return crypto.createHash('sha256').update(text).digest('hex');
}

function plain(part: number | Float64Array | NativeMatrix): unknown {
  if (typeof part === 'number') return part;
  return part instanceof Float64Array ? Array.from(part) : part.map(plain);
}

export function storeModel(parts: ModelParts): FitModelJSON {
  const { noise } = parts;
  const content = {
    ring: parts.ring.toString(),
    equations: parts.equations.map(String),
    noise: noise === null || typeof noise === 'number' ? noise : [...noise],
    noiseIsEstimated: parts.noiseIsEstimated,
    residual: parts.residual,
    notes: [...parts.notes],
    shape: parts.shape.map(plain),
  };
  return { format: 'conche.fit', version: 1, ...content, checksum: checksumOf(content) };
}

function damaged(): Error {
  return invalidArgument('The saved model is damaged or was edited. Save it again with toJSON().');
}

function typed<T>(value: unknown, is: (value: unknown) => value is T): T {
  if (!is(value)) throw damaged();
  return value;
}

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isText = (value: unknown): value is string => typeof value === 'string';
const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';
const isList = (value: unknown): value is unknown[] => Array.isArray(value);

function listOf<T>(value: unknown, is: (value: unknown) => value is T): T[] {
  return Array.from(typed(value, isList), (item) => typed(item, is));
}

function readShape(value: unknown): NativeShape {
  const parts = typed(value, isList);
  const number = (index: number): number => typed(parts[index], isNumber);
  const vector = (part: unknown): Float64Array => Float64Array.from(listOf(part, isNumber));
  const matrix = (index: number): NativeMatrix => {
    const [entries, rows, columns] = typed(parts[index], isList);
    return [vector(entries), typed(rows, isNumber), typed(columns, isNumber)];
  };
  const [origin, units, spreads] = [parts[3], parts[4], parts[5]].map(vector);
  const [axes, equations, anchors, linear, curvedMap, curved] = [6, 7, 8, 9, 10, 11].map(matrix);
  const sizes = [number(0), number(1), number(2)] as const;
  const frame = [origin, units, spreads, axes] as const;
  const shape = [...sizes, ...frame, equations, anchors, linear, curvedMap, curved] as const;
  callNative('fitCheckShape', shape);
  return shape;
}

export function readModel(json: unknown): ModelParts {
  const fields = readStored(json, 'conche.fit', 1);
  const ring = toRing(storedText(fields, 'ring'));
  const texts = listOf(fields.equations, isText);
  const { noise } = fields;
  const parts = {
    ring,
    noise: noise === null || isNumber(noise) ? noise : listOf(noise, isNumber),
    noiseIsEstimated: typed(fields.noiseIsEstimated, isFlag),
    residual: typed(fields.residual, isNumber),
    notes: listOf(fields.notes, isText),
    shape: readShape(fields.shape),
  };
  if (fields.checksum !== checksumOf({ ...fields, shape: parts.shape.map(plain) })) throw damaged();
  const [, , , origin, , , , , , linear, , curved] = parts.shape;
  if (origin.length !== ring.noindets || linear[2] + curved[2] !== texts.length) throw damaged();
  return { ...parts, equations: texts.map((text) => ring.poly(text)) };
}
