import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../scripts/lib/commands.mjs';

export const CLI = join(root, 'dist/conche.cjs');

/** Runs the built command line in the project's root, with `input` as its standard input. */
export function conche(args: string[], input: string | Uint8Array = '') {
  const options = {
    cwd: root,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 240_000,
  } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}
