import { createRequire } from 'node:module';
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
  call(operation: string, args: readonly NativeValue[], settings: NativeSettings): NativeValue;
  start(
    operation: string,
    args: readonly NativeValue[],
    settings: NativeSettings,
    onChange: () => void,
  ): NativeJob;
}

let addon: Addon | undefined;

export function loadAddon(): Addon {
  addon ??= createRequire(import.meta.url)('../../build/Release/conche.node') as Addon;
  return addon;
}
