import { ConcheError, timedOut } from '../errors.js';
import { loadAddon, type NativeJob, type NativeSettings } from './load.js';
import type { AsyncRunOptions } from './run-options.js';
import type { NativeValue } from './values.js';

export interface NativeRequest {
  operation: string;
  args: readonly NativeValue[];
  /** For an operation that streams. The bytes are overwritten once it returns. */
  onOutput?: (bytes: Uint8Array) => void;
}

const PROGRESS_INTERVAL_MS = 50;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const OUTPUT_BUFFER_BYTES = 2 ** 18;

const running = new Set<NativeJob>();

// Libraries must not be torn down under a job that still uses them.
function stopAll(): void {
  for (const job of running) job.cancel();
  const end = performance.now() + loadAddon().graceMs;
  for (const job of running) job.wait(Math.max(0, Math.ceil(end - performance.now())));
}

function aborted(signal: AbortSignal): ConcheError {
  return new ConcheError('ABORTED', 'The computation was cancelled.', { cause: signal.reason });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw aborted(signal);
}

/** Runs one operation in the background. An exception from a listener stops it and is rethrown. */
export async function runJob(
  { operation, args, onOutput }: NativeRequest,
  settings: NativeSettings,
  { signal, onProgress }: AsyncRunOptions,
): Promise<NativeValue> {
  throwIfAborted(signal);
  let settle!: () => void;
  const settled = new Promise<void>((resolve) => (settle = resolve));
  const failures: unknown[] = [];
  const timers: NodeJS.Timeout[] = [];

  const stop = (reason: unknown): void => {
    failures.push(reason);
    job.cancel();
    timers.push(setTimeout(settle, loadAddon().graceMs));
  };
  const guarded = (listener: () => void) => (): void => {
    try {
      if (failures.length === 0) listener();
    } catch (error) {
      stop(error);
    }
  };
  const report = guarded(() => {
    const [stage, done, total] = job.progress();
    if (stage !== '') onProgress?.(total > 0 ? { stage, done, total } : { stage, done });
  });
  const buffer = onOutput && new Uint8Array(OUTPUT_BUFFER_BYTES);
  const passOutput = guarded(() => {
    for (let size; buffer && !signal?.aborted && (size = job.read(buffer)) > 0;) {
      onOutput(buffer.subarray(0, size));
      if (size < buffer.length) break; // More output brings another call, after timers and signals.
    }
  });
  const onChange = (): void => {
    if (!running.has(job)) return;
    const finished = job.wait(0);
    passOutput();
    if (finished) settle();
  };
  const onAbort = (): void => {
    if (signal) stop(aborted(signal));
  };
  const onOverdue = (): void => {
    if (!job.wait(0)) failures.push(timedOut());
    onChange();
    settle();
  };

  // Copying the arguments counts against the time too.
  const overdueAt = performance.now() + Math.max(settings[1], 0) + loadAddon().graceMs;
  const job = loadAddon().start(operation, args, settings, onChange);
  if (running.size === 0) process.on('exit', stopAll);
  running.add(job);
  signal?.addEventListener('abort', onAbort);
  if (onProgress) timers.push(setInterval(report, PROGRESS_INTERVAL_MS));
  const overdueMs = Math.max(overdueAt - performance.now(), 0);
  if (overdueMs <= LONGEST_TIMER_MS) timers.push(setTimeout(onOverdue, overdueMs));
  try {
    await settled;
    if (onProgress) report();
    if (failures.length > 0) throw failures[0];
    return job.result();
  } finally {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', onAbort);
    running.delete(job);
    if (running.size === 0) process.off('exit', stopAll);
    job.close();
  }
}
