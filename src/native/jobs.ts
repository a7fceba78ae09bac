import { ConcheError } from '../errors.js';
import { loadAddon, type NativeJob, type NativeSettings } from './load.js';
import type { AsyncRunOptions } from './run-options.js';
import type { NativeValue } from './values.js';

const PROGRESS_INTERVAL_MS = 50;
const EXIT_WAIT_MS = 1000;

const running = new Set<NativeJob>();

// Libraries must not be torn down under a job that still uses them.
function stopAll(): void {
  for (const job of running) job.cancel();
  for (const job of running) job.wait(EXIT_WAIT_MS);
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) {
    throw new ConcheError('ABORTED', 'The computation was cancelled.', { cause: signal.reason });
  }
}

/** Runs one operation in the background. An exception from `onProgress` stops it and is rethrown. */
export async function runJob(
  operation: string,
  args: readonly NativeValue[],
  settings: NativeSettings,
  { signal, onProgress }: AsyncRunOptions,
): Promise<NativeValue> {
  throwIfAborted(signal);
  let onFinished!: () => void;
  const finished = new Promise<void>((resolve) => (onFinished = resolve));
  const job = loadAddon().start(operation, args, settings, onFinished);
  const cancel = (): void => {
    job.cancel();
  };
  const listenerErrors: unknown[] = [];
  const report = (): void => {
    const [stage, done, total] = job.progress();
    if (stage === '' || listenerErrors.length > 0) return;
    try {
      onProgress?.(total > 0 ? { stage, done, total } : { stage, done });
    } catch (error) {
      listenerErrors.push(error);
      cancel();
    }
  };

  if (running.size === 0) process.on('exit', stopAll);
  running.add(job);
  signal?.addEventListener('abort', cancel);
  const timer = onProgress && setInterval(report, PROGRESS_INTERVAL_MS);
  await finished;
  clearInterval(timer);
  signal?.removeEventListener('abort', cancel);
  running.delete(job);
  if (running.size === 0) process.off('exit', stopAll);

  if (onProgress) report();
  if (listenerErrors.length > 0) throw listenerErrors[0];
  throwIfAborted(signal);
  return job.result();
}
