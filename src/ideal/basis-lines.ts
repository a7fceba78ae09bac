import { nativeRing } from '../algebra/internal.js';
import type { AsyncRunOptions } from '../native/run-options.js';
import { runTaskAsync, streamingTask } from '../native/task.js';
import type { Submodule } from './submodule.js';

/** An ideal's reduced basis as text, a line each, in pieces: it is never held whole. */
export function streamBasisLines(
  { ring, generators }: Submodule,
  certify: boolean,
  write: (bytes: Uint8Array) => void,
  options: AsyncRunOptions,
): Promise<void> {
  const task = streamingTask('basisLines', write, nativeRing(ring), generators, certify);
  return runTaskAsync(task, options);
}
