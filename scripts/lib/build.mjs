import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { bundleCommandLine } from './bundle.mjs';
import { filesUnder, root, run, runNpm, runTool } from './commands.mjs';

/**
 * @param {string} path
 * @returns {unknown}
 */
export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

export function ensureNpmPackages() {
  /** @typedef {{ version: string, optional?: boolean }} Package */
  const lock = /** @type {{ packages: Record<string, Package> }} */ (
    readJson(join(root, 'package-lock.json'))
  );
  const isStale = Object.entries(lock.packages).some(([folder, { version, optional }]) => {
    if (folder === '' || optional) return false;
    const manifest = join(root, folder, 'package.json');
    return !existsSync(manifest) || /** @type {Package} */ (readJson(manifest)).version !== version;
  });
  if (!isStale) return;
  console.error('Installing the npm packages');
  runNpm(['install', '--no-save', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
}

/**
 * @param {string} folder A configured CMake build folder.
 * @param {string[]} targets
 */
export function buildTargets(folder, targets) {
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  run('cmake', ['--build', folder, '--config', 'Release', '-j', jobs, '--target', ...targets]);
}

export function configureNative() {
  // CMake writes this file last, so a configuration that failed is tried again.
  if (existsSync(join(root, 'build/cmake_install.cmake'))) return;
  runTool('cmake-js/bin/cmake-js', ['configure', '--log-level', 'warn']);
}

export async function buildTypeScript() {
  const stamp = join(root, 'dist/.sources');
  const sources = [...filesUnder('src'), 'tsconfig.json', 'scripts/lib/bundle.mjs']
    .map((path) => `${path} ${statSync(join(root, path)).mtimeMs}\n`)
    .join('');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;
  console.error('Compiling TypeScript');
  runTool('typescript/bin/tsc', []);
  await bundleCommandLine();
  writeFileSync(stamp, sources);
}
