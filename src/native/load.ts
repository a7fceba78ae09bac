import { createRequire } from 'node:module';
import { requireHeapRoom } from '../heap.js';
import { packageRoot } from '../package.js';
import { loadError } from './load-error.js';
import type { NativeValue } from './values.js';

export type NativeSettings = [
  threads: number,
  timeoutMs: number,
  maxMemoryMb: number,
  seed: number,
];

export interface NativeJob {
  cancel(): void;
  wait(milliseconds: number): boolean;
  progress(): [stage: string, done: number, total: number];
  /** Copies some of the pending output, and returns how many bytes. */
  read(into: Uint8Array): number;
  result(): NativeValue;
  /** Frees the job, and gives up on it if it still runs. */
  close(): void;
}

export interface Addon {
  /** How long a job has to stop by itself. After that it is left to end in the background. */
  readonly graceMs: number;
  /** The guard is called before a large result is made. */
  guardHeap(guard: (bytes: number) => void): void;
  call(operation: string, args: readonly NativeValue[], settings: NativeSettings): NativeValue;
  start(
    operation: string,
    args: readonly NativeValue[],
    settings: NativeSettings,
    onChange: () => void,
  ): NativeJob;
}

const require = createRequire(import.meta.url);
let addon: Addon | undefined;

/** A build from source if there is one, and else the prebuilt addon. */
export function addonPath(): string {
  return (require('node-gyp-build') as { path(folder: string): string }).path(packageRoot);
}

export function loadAddon(): Addon {
  if (addon !== undefined) return addon;
  let path: string | undefined;
  try {
    path = addonPath();
    const loaded = require(path) as Addon;
    loaded.guardHeap(requireHeapRoom);
    return (addon = loaded);
  } catch (error) {
    throw loadError(path, error);
  }
}
