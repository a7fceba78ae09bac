import { availableParallelism, totalmem } from 'node:os';
import { invalidArgument } from '../errors.js';
import { checkOptionNames } from '../options.js';
import type { NativeSettings } from './load.js';

export interface RunOptions {
  /** Default: one per core. */
  threads?: number;
  timeoutMs?: number;
  /** Default: half of the machine's memory. */
  maxMemoryMb?: number;
  /** Fixes the random choices, so that a run can be repeated. Default: a new one for each run. */
  seed?: number;
}

export interface Progress {
  stage: string;
  done: number;
  /** Absent while it is not known. */
  total?: number;
}

export interface AsyncRunOptions extends RunOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export const RUN_OPTION_NAMES = ['threads', 'timeoutMs', 'maxMemoryMb', 'seed'] as const;
export const ASYNC_OPTION_NAMES = [...RUN_OPTION_NAMES, 'signal', 'onProgress'] as const;

let machine: { threads: number; maxMemoryMb: number } | undefined;

function machineDefaults(): { threads: number; maxMemoryMb: number } {
  machine ??= {
    threads: availableParallelism(),
    maxMemoryMb: Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 21,
  };
  return machine;
}

function checkNumber(name: string, value: unknown, least: number, whole: boolean): void {
  if (value === undefined) return;
  if (typeof value !== 'number' || !(value >= least) || (whole && !Number.isSafeInteger(value))) {
    const kind = whole ? 'a whole number' : 'a number';
    throw invalidArgument(`The option ${name} must be ${kind} of at least ${String(least)}.`);
  }
}

/** Starts the clock. Each call of the result gives the settings with the time that is left. */
export function startSettings(options: RunOptions, known: readonly string[]): () => NativeSettings {
  checkOptionNames(options, known);
  checkNumber('threads', options.threads, 1, true);
  checkNumber('timeoutMs', options.timeoutMs, 0, false);
  checkNumber('maxMemoryMb', options.maxMemoryMb, 1, false);
  checkNumber('seed', options.seed, 0, true);
  const { threads = machineDefaults().threads, maxMemoryMb = machineDefaults().maxMemoryMb } =
    options;
  const { timeoutMs, seed = Math.floor(Math.random() * 2 ** 53) } = options;
  if (timeoutMs === undefined) return () => [threads, Infinity, maxMemoryMb, seed];
  const deadline = performance.now() + timeoutMs;
  return () => [threads, deadline - performance.now(), maxMemoryMb, seed];
}
