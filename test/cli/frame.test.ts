import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cyclic, katsura, systemText } from '../../scripts/bench/systems/index.mjs';
import { COMMANDS } from '../../src/cli/commands/index.js';
import { CLI, conche } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const ENDLESS = join(folder, 'cyclic11.txt');
writeFileSync(ENDLESS, systemText(cyclic(11), 32003));

function shell(line: string, input = '') {
  const script = `conche() { '${process.execPath}' '${CLI}' "$@"; }; set -o pipefail; ${line}`;
  return spawnSync('bash', ['-c', script], {
    input,
    encoding: 'utf8',
    env: { ...process.env, XDG_CONFIG_HOME: folder },
  });
}

test('--version', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(conche(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test('the help lists every command', () => {
  const { stdout } = conche(['--help']);
  for (const name of COMMANDS.keys()) expect(stdout).toContain(`\n  ${name} `);
});

test.each([...COMMANDS])(
  'the help of %s fits a terminal, and its examples run',
  async (name, load) => {
    const { examples, options } = (await load()).default;
    const { status, stdout } = conche([name, '--help']);
    expect(status).toBe(0);
    expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
    const manual = readFileSync('docs/command-line.md', 'utf8');
    expect(manual).toContain(`conche ${name}`);
    for (const flag of stdout.match(/^ {2}--[a-z-]+/gm)!) expect(manual).toContain(flag.trim());
    expect(stdout.match(/^ {2}--/gm)!.length).toBeGreaterThan(Object.keys(options).length);
    for (const example of examples) {
      expect(stdout).toContain(example);
      const result = shell(
        `ln -sfn "$PWD/examples" '${folder}/examples'; cd '${folder}'; ${example}`,
      );
      expect(result.status, `${example}\n${result.stderr}`).toBe(0);
    }
  },
);

test.each([
  [[], /Name a command/],
  [['gbb'], /no command 'gbb'. Did you mean 'gb'/],
  [['gb'], /Name the file/],
  [['gb', '-', 'extra'], /'extra' is one argument too many/],
  [['gb', '-', '--orderin', 'Lex'], /Did you mean '--ordering'/],
  [['gb', '-', '--ordering', 'Flex'], /--ordering takes one of/],
  [['gb', '-', '--ordering', '--json'], /--ordering needs a value/],
  [['gb', '-', '--json=no'], /--json takes no value/],
  [['gb', '-', '--threads', '1.5'], /--threads takes a whole number/],
  [['gb', '-', '--timeout', ''], /--timeout takes a number/],
  [['gb', '-', '--eliminate', 'x', '--eliminate', 'y'], /given twice/],
  [['abm', '-'], /--epsilon is required/],
  [['abm', '-', '--epsilon', '0,1'], /--epsilon takes a number/],
])('%j is wrong usage', (args, message) => {
  expect(conche(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test.each([
  [['gb', 'absent.txt'], '', /Cannot read absent.txt: there is no such file. \[IO\]/],
  [['gb', 'examples'], '', /it is a folder/],
  [['gb', '-'], 'x + y\nx ^ ^ 2', /Line 2: .*\[PARSE\]/s],
  [['gb', '-', '--characteristic', '6'], 'x', /prime.*\[INVALID_ARGUMENT\]/],
  [['gb', ENDLESS, '--timeout', '0.3'], '', /\[TIMEOUT\]/],
  [['gb', ENDLESS, '--max-memory', '5'], '', /\[OUT_OF_MEMORY\]/],
])('%j fails with status 1', (args, input, message) => {
  expect(conche(args, input)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a closed pipe ends the output quietly, and a full disk does not', () => {
  const large = systemText(katsura(8), 32003);
  expect(shell('conche gb - | head -c 2', large)).toMatchObject({
    status: 0,
    stdout: 'x1',
    stderr: '',
  });
  if (process.platform === 'linux') {
    expect(shell('conche gb - >/dev/full', large)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[IO]'),
    });
  }
});

test('a slow reader gets all of the output', () => {
  const large = systemText(katsura(8), 32003);
  expect(shell('conche gb - | (sleep 1; cat)', large).stdout).toBe(
    conche(['gb', '-'], large).stdout,
  );
});

test('a terminal shows progress, and Ctrl-C gives status 130', async () => {
  const line = `exec '${process.execPath}' '${CLI}' gb '${ENDLESS}' --threads 1 --timeout 120`;
  const args =
    process.platform === 'darwin'
      ? ['-q', '/dev/null', 'sh', '-c', line]
      : ['-qec', line, '/dev/null'];
  const terminal = spawn('script', args, { env: { ...process.env, TERM: 'xterm' } });
  let screen = '';
  terminal.stdout.on('data', (chunk) => (screen += chunk));
  terminal.stdout.once('data', () => terminal.stdin.write('\x03'));
  const [status] = await once(terminal, 'close');
  expect(status).toBe(130);
  expect(screen).toMatch(/\[\d+\.\d s\] \w/);
  expect(screen.endsWith('\r\x1b[K')).toBe(true);
});

test('the timeout holds while standard input stays open', async () => {
  const child = spawn(process.execPath, [CLI, 'gb', '-', '--timeout', '0.2']);
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const [status] = await once(child, 'close');
  expect([status, errors]).toEqual([1, expect.stringContaining('[TIMEOUT]')]);
});

test('a pipe may be named as the file', () => {
  expect(shell('cat | conche gb /dev/stdin', '2x - 4').stdout).toBe('x - 2\n');
});
