// Runs every code sample of the manual, and every example. docs/architecture.md has the rules.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesUnder, root } from '../../scripts/lib/commands.mjs';
import { CLI } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { matchesPattern, samplesOf, type Sample } from './markdown.js';
import { CLAIM, compile, END_OF_SAMPLE, moduleOf } from './typescript.js';

const scratch = scratchFolder();
const OCTAVE = ['octave', '--no-gui', '--norc', '--quiet', '--path', join(root, 'matlab')];

/** A user's folder, with the package installed and a copy of the examples. */
function newProject() {
  const folder = mkdtempSync(join(scratch, 'project-'));
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/conche'));
  const launcher = `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`;
  writeFileSync(join(folder, 'node_modules/.bin/conche'), launcher, { mode: 0o755 });
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  return folder;
}

function run([command, ...args]: string[], cwd: string) {
  const PATH = join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, XDG_CONFIG_HOME: scratch };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 280_000,
  });
  expect(status, `${error ?? ''}${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

function expectMatch(actual: string, pattern: string, { line }: Sample) {
  if (!matchesPattern(actual, pattern))
    expect.soft(actual, `the sample at line ${line}`).toBe(pattern);
}

function expectOutputs(stdout: string, samples: Sample[]) {
  const outputs = stdout.split(`${END_OF_SAMPLE}\n`);
  expect(outputs, 'one output for each sample, and the rest').toHaveLength(samples.length + 1);
  samples.forEach((sample, i) => {
    const printed = outputs[i].replace(new RegExp(`${CLAIM}(.*)\n`, 'g'), (_, claim) => {
      const [actual, claimed] = JSON.parse(claim);
      expectMatch(actual, claimed, sample);
      return '';
    });
    if (sample.output !== undefined) expectMatch(printed, sample.output, sample);
  });
}

/** Commands that build, test or install cannot run inside the tests; a script of CI runs them. */
function expectRunBy(file: string, { code }: Sample) {
  const script = readFileSync(join(root, file), 'utf8');
  for (const line of code.trim().split('\n')) {
    expect(script).toContain(line.replace(/\s+#.*/, '').replace(/path\/to\/.*/, ''));
  }
}

const RUNNERS: Record<string, (samples: Sample[]) => void> = {
  ts(samples) {
    const folder = newProject();
    writeFileSync(join(folder, 'page.mts'), moduleOf(samples));
    expect.soft(compile(join(folder, 'page.mts'))).toEqual([]);
    expectOutputs(run([process.execPath, 'page.mjs'], folder), samples);
  },
  matlab(samples) {
    const folder = newProject();
    const blocks = samples.map(({ code }) => `${code}disp('${END_OF_SAMPLE}');\n`);
    writeFileSync(join(folder, 'page.m'), `1;\n${blocks.join('')}`);
    expectOutputs(run([...OCTAVE, 'page.m'], folder), samples);
  },
  sh(samples) {
    const folder = newProject();
    for (const sample of samples) {
      const { directive = '', code, output } = sample;
      if (directive.startsWith('run by ')) {
        expectRunBy(directive.slice('run by '.length), sample);
      } else {
        const cwd = directive === 'run in the clone' ? root : folder;
        expectMatch(run(['bash', '-e', '-c', code], cwd), output ?? '...', sample);
      }
    }
  },
};

const pages = ['README.md', ...filesUnder('docs').filter((file) => file.endsWith('.md'))];

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const samples = samplesOf(text);

  test.each([...new Set(samples.map(({ language }) => language))])('%s samples', (language) => {
    expect(Object.keys(RUNNERS), 'a block is code that runs, or is marked as text').toContain(
      language,
    );
    RUNNERS[language](samples.filter((sample) => sample.language === language));
  });

  test('links lead to files', () => {
    const prose = text.replace(/```[^]*?```|`[^`\n]*`/g, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)[^)]*\)/g)].map(
      (match) => match[1],
    );
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});

const examples = readdirSync(join(root, 'examples')).filter((file) => /\.(mjs|m)$/.test(file));

test.each(examples)('examples/%s runs', (file) => {
  const program = file.endsWith('.m') ? OCTAVE : [process.execPath];
  expect(run([...program, `examples/${file}`], newProject())).not.toBe('');
});

test.each([
  ['0.7071', '0.70...', true],
  ['0.7171', '0.70...', false],
  ['a\n\n  b  c\n', 'a\nb c', true],
  ['a\nb\nc', 'a\nb', false],
  ['ab', 'ab...b', false],
])('%j against the pattern %j is %s', (actual, pattern, matches) => {
  expect(matchesPattern(actual, pattern)).toBe(matches);
});
