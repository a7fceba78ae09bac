import { fstatSync, writeSync } from 'node:fs';
import { fileError } from '../io/files.js';

const STANDARD_OUTPUT = 1;
const BATCH_LENGTH = 2 ** 16;

/** Whoever read the output has had enough, as `head` does. */
export class OutputClosed extends Error {}

/** Blocks until the reader has taken it, so that output never piles up in memory. */
export function write(output: string | Uint8Array): void {
  const bytes = typeof output === 'string' ? Buffer.from(output) : output;
  // Only the stream converts text for a Windows console.
  if (process.platform === 'win32' && fstatSync(STANDARD_OUTPUT).isCharacterDevice()) {
    process.stdout.write(bytes);
    return;
  }
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(
        STANDARD_OUTPUT,
        bytes,
        written,
        Math.min(bytes.length - written, 2 ** 30),
      );
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') throw new OutputClosed();
      if (code !== 'EAGAIN') throw fileError('write', 'the output', error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writeAll(pieces: Iterable<string>): void {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    write(batch);
    batch = '';
  }
  write(batch);
}

export function printLines(lines: readonly string[]): void {
  writeAll(lines.map((line) => `${line}\n`));
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function* jsonPieces(fields: Record<string, unknown>): Generator<string> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  for (const [index, [key, value]] of entries.entries()) {
    yield `${index === 0 ? '' : ','}${JSON.stringify(key)}:`;
    if (isList(value)) {
      let count = 0;
      for (const item of value) yield `${count++ === 0 ? '[' : ','}${JSON.stringify(item)}`;
      yield count === 0 ? '[]' : ']';
    } else {
      yield JSON.stringify(value);
    }
  }
}

/** One line of JSON. A field may be any iterable, and is then written while it is made. */
export function printJson(fields: Record<string, unknown>): void {
  write('{');
  writeAll(jsonPieces(fields));
  write('}\n');
}

export function printMessage(message: string): void {
  // Nobody is left to tell if standard error is closed.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  process.stderr.write(`${message}\n`);
}
