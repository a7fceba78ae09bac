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
  result(): NativeValue;
}

export interface Addon {
  call(operation: string, args: readonly NativeValue[], settings: NativeSettings): NativeValue;
  start(
    operation: string,
    args: readonly NativeValue[],
    settings: NativeSettings,
    onFinished: () => void,
  ): NativeJob;
}

let addon: Addon | undefined;

export function loadAddon(): Addon {
  addon ??= createRequire(import.meta.url)('../../build/Release/conche.node') as Addon;
  return addon;
}
