import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/commands.mjs';
import { loadError } from '../../src/native/load-error.js';
import { CLI, conche } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';

const scratch = scratchFolder();

/** The package as npm installs it, but for the addon, which `placeAddon` may write. */
function installation(placeAddon: (path: string) => void) {
  const folder = mkdtempSync(join(scratch, 'conche-'));
  for (const name of ['dist', 'package.json'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  mkdirSync(join(folder, 'build/Release'), { recursive: true });
  placeAddon(join(folder, 'build/Release/conche.node'));
  return folder;
}

function linkToAbsentLibrary(addon: string) {
  const library = join(scratch, 'libabsent.so');
  const compile = (input: string, ...args: string[]) =>
    execFileSync('cc', ['-shared', '-fPIC', '-xc', '-', ...args], { input });
  compile('int f(void) { return 0; }', '-o', library);
  compile('int f(void); int g(void) { return f(); }', '-o', addon, `-L${scratch}`, '-labsent');
  rmSync(library);
}

test('doctor passes a sound installation', () => {
  const { status, stdout } = conche(['doctor', '--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    exact: 'correct',
    numerical: 'correct',
    blas: expect.stringContaining('OpenBLAS'),
  });
});

test.each([
  ['absent', () => undefined, /has not been built for/],
  [
    'damaged',
    (path: string) => writeFileSync(path, 'text'),
    /is damaged, or is for another system/,
  ],
  [
    'without its library',
    linkToAbsentLibrary,
    /needs the library \S*libabsent.so, which is missing/,
  ],
])('an addon that is %s has its cause and remedy named', (_, placeAddon, cause) => {
  const folder = installation(placeAddon);
  const node = (...args: string[]) =>
    spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  const doctor = node(relative(root, CLI), 'doctor');
  expect(doctor).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  expect(doctor.stderr).toMatch(/npm rebuild conche.*\[ADDON_LOAD\]/);
  const library = node(
    '-e',
    "const c = require('conche'); try { new c.CoCoAPoly('x') } catch (e) { console.log(e.code, e.message) }",
  );
  expect(library.stdout).toMatch(new RegExp(`^ADDON_LOAD .*${cause.source}`));
});

test('a system that is too old is named', () => {
  const error = new Error(
    "/lib/libc.so.6: version `GLIBC_2.36' not found (required by conche.node)",
  );
  expect(loadError('conche.node', error).message).toContain('needs GLIBC_2.36');
});
