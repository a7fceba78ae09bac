import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const TOOLBOX = join(ROOT, 'matlab');

/** Text as a literal of Octave and MATLAB. */
export const quote = (text: string) => `'${text.replaceAll("'", "''")}'`;

export interface OctaveOptions {
  env?: Record<string, string | undefined>;
  /** The folders for `addpath`. Default: the toolbox, and the tests' helpers. */
  path?: string[];
  /** Further files for the folder that Octave starts in. */
  files?: Record<string, string>;
}

const locate = (command: string) =>
  realpathSync(
    spawnSync('sh', ['-c', `command -v ${command}`], { encoding: 'utf8' }).stdout.trim(),
  );

/** Octave finds Java only through JAVA_HOME. */
export const javaEnvironment = () => ({
  CONCHE_TRANSPORT: 'java',
  JAVA_HOME: process.env.JAVA_HOME ?? dirname(dirname(locate('java'))),
});

/** Starts real Octave in a scratch folder. Without a script, it reads commands as at a prompt. */
export function startOctave(script: string | undefined, options: OctaveOptions = {}) {
  const { env = {}, path = [TOOLBOX, join(ROOT, 'test/octave/helpers')], files = {} } = options;
  const folder = mkdtempSync(join(tmpdir(), 'conche octave '));
  const setUp = path.map((entry) => `addpath(${quote(entry)});\n`).join('');
  for (const [name, text] of Object.entries({ ...files, 'main.m': setUp + (script ?? '') })) {
    writeFileSync(join(folder, name), text);
  }
  const flags = ['--norc', '--no-history', '--quiet', '--no-line-editing'];
  const child = spawn(
    locate('octave-cli'),
    [...flags, script === undefined ? '--interactive' : 'main.m'],
    // A group of its own, so that a test can interrupt it and its children as a terminal does.
    { cwd: folder, env: { ...process.env, CONCHE_NODE: process.execPath, ...env }, detached: true },
  );
  if (script === undefined) child.stdin.write(`PS1('');\n${setUp}`);
  else child.stdin.end();
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const hangGuard = setTimeout(() => child.kill('SIGKILL'), 280_000);
  const finished = new Promise<number | null>((resolve) => child.on('close', resolve)).then(
    (status) => {
      clearTimeout(hangGuard);
      rmSync(folder, { recursive: true, force: true });
      return { status, ...output };
    },
  );
  return { child, output, finished };
}

/** Runs a script, and gives its standard output. It must succeed. */
export async function runOctave(script: string, options?: OctaveOptions) {
  const { status, stdout, stderr } = await startOctave(script, options).finished;
  expect(status, `${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

/** Declares a test for each piece of code. They share one Octave, but no variables. */
export function testInOctave(
  cases: Record<string, string>,
  options: () => OctaveOptions = () => ({}),
) {
  const entries = Object.entries(cases);
  let result: { stdout: string; stderr: string };
  beforeAll(async () => {
    const { files, ...rest } = options();
    const functions = entries.map(([, code], i) => [
      `case${i}.m`,
      `function case${i}()\n${code}\nend\n`,
    ]);
    const script = entries.map(
      (_, i) => `try
        case${i}();
        fprintf('\\n<case ${i}>passed</case>\\n');
      catch problem
        frames = problem.stack(strcmp({problem.stack.name}, 'case${i}'));
        fprintf('\\n<case ${i}>line %s: %s</case>\\n', num2str([frames.line] - 1), problem.message);
      end`,
    );
    const all = { ...files, ...Object.fromEntries(functions) };
    result = await startOctave(script.join('\n'), { ...rest, files: all }).finished;
  });
  entries.forEach(([name], i) => {
    test(name, () => {
      const verdict = new RegExp(`<case ${i}>(.*?)</case>`, 's').exec(result.stdout)?.[1];
      expect(verdict ?? `Octave ended early: ${result.stderr}`).toBe('passed');
    });
  });
}
