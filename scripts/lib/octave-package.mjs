import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { run } from './commands.mjs';

const SERVER_PARTS = [
  'package.json',
  'dist',
  'node_modules',
  'prebuilds',
  'build/Release/conche.node',
];

/** @param {string} version */
function description(version) {
  return `Name: conche
Version: ${version}
Date: ${new Date().toISOString().slice(0, 10)}
Author: The Conche project
Maintainer: The Conche project
Title: Groebner bases, border bases and approximate vanishing ideals
Description: Exact polynomial algebra, and the equations behind noisy data.
 It replaces ApCoCoA's toolbox.
Depends: octave (>= 7.1.0)
SystemRequirements: Node.js 20.19 or later
License: MIT
`;
}

/**
 * The list that "pkg describe -verbose conche" prints.
 * @param {string} toolbox
 */
function functionIndex(toolbox) {
  const names = readdirSync(toolbox, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.m') && !/\+internal|private|^Contents/.test(path))
    .map((path) => ` ${path.slice(0, -2).replace(/^\+(\w+)\//, '$1.')}\n`);
  return `conche >> Conche\nPolynomial algebra\n${names.sort().join('')}`;
}

/**
 * @param {string} installed The npm package, with its dependencies inside it.
 * @param {string} destination A folder.
 * @returns {string} The file that was written.
 */
export function writeOctavePackage(installed, destination) {
  const manifest = /** @type {unknown} */ (
    JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  );
  const { version } = /** @type {{ version: string }} */ (manifest);
  const scratch = mkdtempSync(join(tmpdir(), 'conche-'));
  const folder = join(scratch, 'conche');
  try {
    cpSync(join(installed, 'matlab'), join(folder, 'inst'), { recursive: true });
    writeFileSync(join(folder, 'INDEX'), functionIndex(join(folder, 'inst')));
    writeFileSync(join(folder, 'DESCRIPTION'), description(version));
    cpSync(join(installed, 'LICENSE'), join(folder, 'COPYING'));
    for (const part of SERVER_PARTS.filter((path) => existsSync(join(installed, path)))) {
      cpSync(join(installed, part), join(folder, 'inst/server', part), {
        recursive: true,
        // Its links would lead back to where the package was built.
        filter: (path) => basename(path) !== '.bin',
      });
    }
    const file = join(destination, `conche-octave-${version}.tar.gz`);
    run('tar', ['-czf', file, '-C', scratch, 'conche']);
    return file;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
