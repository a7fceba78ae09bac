import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeOctavePackage } from '../../scripts/lib/octave-package.mjs';
import { quote, ROOT, runOctave } from '../support/octave.js';
import { TRANSPORTS } from './transports.js';

// A shell would expand or split at these.
const scratch = mkdtempSync(join(tmpdir(), "conche's $HOME & `x` "));
const installed = join(scratch, 'my project/node_modules/conche');
const node = join(scratch, 'my node/node');
const desktop = {
  PATH: '/nowhere',
  HOME: join(scratch, 'home'),
  XDG_CONFIG_HOME: undefined,
  CONCHE_NODE: undefined,
};
const listing = () => execFileSync('ls', ['-lR', '--full-time', installed], { encoding: 'utf8' });
const BASIS = "disp(char(GBasisIdeal_wrap(CoCoAIdeal([CoCoAPoly('x^2-1') CoCoAPoly('y+x')]))))";

let toolbox: string;

beforeAll(() => {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const modules = Object.keys(dependencies).map((name) => `node_modules/${name}`);
  for (const part of [
    'package.json',
    'LICENSE',
    'dist',
    'matlab',
    'build/Release/conche.node',
    ...modules,
  ]) {
    cpSync(join(ROOT, part), join(installed, part), { recursive: true });
  }
  execFileSync('chmod', ['-R', 'a-w', installed]);
  mkdirSync(join(scratch, 'my node'));
  cpSync(process.execPath, node);
  const command = [join(installed, 'dist/cli/main.js'), 'toolbox-path'];
  toolbox = execFileSync(node, command, { env: desktop, encoding: 'utf8' }).trim();
});

afterAll(() => {
  execFileSync('chmod', ['-R', 'u+w', scratch]);
  rmSync(scratch, { recursive: true });
});

test.each(TRANSPORTS)(
  'an installed, read-only toolbox needs only addpath, over $name',
  async ({ environment }) => {
    const before = listing();
    const env = { ...desktop, ...environment() };
    const output = await runOctave(`${BASIS}; assert(conche.doctor())`, { path: [toolbox], env });
    expect(output).toContain('[x + y, y^2 - 1]\n');
    expect(output).toContain(`from ${node}, through`);
    expect(listing()).toBe(before);
  },
);

test('a recorded Node that no longer works gives way to the next one', async () => {
  const settings = join(scratch, 'old settings');
  mkdirSync(join(settings, 'conche'), { recursive: true });
  writeFileSync(join(settings, 'conche/node-path'), '/bin/false\n');
  const env = { ...desktop, XDG_CONFIG_HOME: settings, PATH: join(scratch, 'my node') };
  expect(await runOctave('assert(conche.doctor())', { path: [toolbox], env })).toContain(
    `from ${node},`,
  );
});

test('conche.doctor names each fault and its remedy', async () => {
  const [copy, broken, rival] = ['copy', 'broken', 'ApCoCoA'].map((name) => join(scratch, name));
  cpSync(join(ROOT, 'matlab'), join(copy, 'matlab'), { recursive: true });
  for (const part of ['package.json', 'dist', 'matlab'])
    cpSync(join(ROOT, part), join(broken, part), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(broken, 'node_modules'));
  mkdirSync(join(rival, '@CoCoAPoly'), { recursive: true });
  const diagnose = async (path: string[], env = {}) =>
    (await runOctave('assert(~conche.doctor())', { path, env })).split('FAILED')[1];

  expect(await diagnose([toolbox], { CONCHE_NODE: '/no/such/node' })).toMatch(
    /Node .*\/no\/such\/node.*Set it/,
  );
  expect(await diagnose([toolbox], { CONCHE_TRANSPORT: 'pigeon' })).toMatch(
    /process .*pigeon.*Clear/,
  );
  expect(await diagnose([join(copy, 'matlab')])).toMatch(/toolbox .*is missing.*toolbox-path/);
  expect(await diagnose([rival, toolbox])).toMatch(/toolbox .*ApCoCoA.*rmpath/);
  expect(await diagnose([join(broken, 'matlab')])).toMatch(/algebra .*addon.*npm/s);
});

test('the Octave package installs, loads, computes and uninstalls', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'conche pkg '));
  execFileSync('chmod', ['-R', 'u+w', installed]);
  const file = writeOctavePackage(installed, folder);
  execFileSync('chmod', ['-R', 'a-w', installed]);
  const script = `
    cd(${quote(folder)}); pkg('prefix', pwd(), pwd()); pkg('local_list', fullfile(pwd(), 'list'));
    pkg('install', '-local', ${quote(basename(file))}); pkg load conche
    ${BASIS}; conche.doctor();
    pkg('uninstall', '-local', 'conche'); assert(isempty(pkg('list', 'conche')))`;
  const output = await runOctave(script, { path: [] }).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  expect(output).toContain('[x + y, y^2 - 1]\n');
  expect(output).toContain(`in ${folder}`);
});
