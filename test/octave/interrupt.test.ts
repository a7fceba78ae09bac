import { spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cyclic } from '../../scripts/bench/systems/index.mjs';
import { quote, startOctave } from '../support/octave.js';
import { TRANSPORTS } from './transports.js';

// Neither ends within a test's time. The first can be cancelled, and the second blocks the server.
const { indets, polys } = cyclic(12);
const ENDLESS = {
  'a background job': `groebnerBasis(CoCoAPoly({${polys.map(quote).join(', ')}}, 'ZZ/(32003)[${indets}]'), 'Threads', 1);`,
  'a blocking call': `Q = repmat(CoCoAPoly('(a + b + c + 1)^12'), 20, 20); Q^64;`,
};

function isRunning(pid: number) {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  expect(state.error).toBeUndefined();
  return /^\s*[^Z\s]/.test(state.stdout);
}

const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 120_000, interval: 20 });

/** An Octave at its prompt, in the middle of a computation. */
async function busyOctave(env: Record<string, string>, computation: string) {
  const octave = startOctave(undefined, { env: { ...env, CONCHE_PROGRESS: '1' } });
  onTestFinished(() => void octave.child.kill('SIGKILL'));
  const type = (line: string) => octave.child.stdin.write(`${line}\n`);
  const shows = (pattern: RegExp) =>
    until(() => {
      const shown = octave.output.stdout + octave.output.stderr;
      expect(shown).toMatch(pattern);
      return pattern.exec(shown)!;
    });
  type("p = CoCoAPoly('x + 1'); fprintf('server %d.\\n', serverPid());");
  const server = Number((await shows(/server (\d+)\./))[1]);
  type(computation);
  await shows(/(groebnerBasis|mpower): \d+ s/);
  return { ...octave, type, shows, server };
}

describe.each(TRANSPORTS)('over $name', ({ environment }) => {
  describe.each(Object.entries(ENDLESS))('during %s', (kind, computation) => {
    test('Ctrl-C stops it, and the next call gives its own answer', async () => {
      const { child, type, shows, finished } = await busyOctave(environment(), computation);
      if (kind === 'a background job') await shows(/groebnerBasis: \d+ s, \w/);
      process.kill(-child.pid!, 'SIGINT');
      type("fprintf('<%s> from %d.\\n', char(p^2), serverPid());");
      const [, answer, server] = await shows(/<(.*)> from (\d+)\./);
      expect(answer).toBe('x^2 + 2*x + 1');
      type('exit');
      expect((await finished).status).toBe(0);
      await until(() => expect(isRunning(Number(server))).toBe(false));
    });

    test('kill -9 of Octave leaves no Node behind', async () => {
      const { child, server } = await busyOctave(environment(), computation);
      expect(isRunning(server)).toBe(true);
      child.kill('SIGKILL');
      await until(() => expect(isRunning(server)).toBe(false));
    });
  });

  test('a process that is killed in a computation gives an error, and loses nothing', async () => {
    const computation = `try, ${ENDLESS['a background job']} catch e, disp(e.identifier), end`;
    const { type, shows, server } = await busyOctave(environment(), computation);
    process.kill(server, 'SIGKILL');
    await shows(/conche:IO/);
    type("fprintf('<%s>\\n', char(p - 1));");
    await shows(/<x>/);
  });
});
