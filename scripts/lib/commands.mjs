import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A failure whose message says it all, so no stack trace is printed. */
export class ScriptError extends Error {}

/** @param {() => unknown} body The whole of a script. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** @param {string} command */
export function isOnPath(command) {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .some((folder) => endings.some((ending) => existsSync(join(folder, command + ending))));
}

/**
 * Runs a command in the project's root, and gives its standard output if that was piped.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    maxBuffer: 2 ** 30,
    ...options,
    encoding: 'utf8',
  });
  const [output, errors] = /** @type {(string | null)[]} */ ([stdout, stderr]);
  if (status !== 0) {
    const reason = error?.message ?? signal ?? `exit status ${String(status)}`;
    const line = [command, ...args].join(' ').slice(0, 200);
    throw new ScriptError(`${output ?? ''}${errors ?? ''}Failed (${reason}): ${line}`);
  }
  return output ?? '';
}

/**
 * Runs a command silently, and gives its standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function capture(command, args, options = {}) {
  return run(command, args, { ...options, stdio: 'pipe' });
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runNpm(args, options = {}) {
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}

/**
 * Runs a script of an installed npm package.
 * @param {string} script Its path under node_modules.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runTool(script, args, options = {}) {
  return run(process.execPath, [join(root, 'node_modules', script), ...args], options);
}

/**
 * The files under a folder of the project, as sorted paths from its root with forward slashes.
 * @param {string} folder
 */
export function filesUnder(folder) {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\.\w+$/.test(path))
    .sort();
}
