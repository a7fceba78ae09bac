import { describe, expect, test } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import { CoCoAPoly, GLPK, type ProgramResult } from '../../src/index.js';
import { failsWith } from '../support/failures.js';
import { cleanExit, runNodeScript } from '../support/node-script.js';

const FREE = ['', ''];
const summary = ({ status, objective, solution }: ProgramResult) =>
  [status, objective ?? [], ...solution].flat().map(String);

describe("ApCoCoA's published program", () => {
  const program = [
    '1/2x + y',
    [],
    ['3/4x + y - 6'],
    ['x + y - 1'],
    [
      [0, 6],
      ['1/3', 4],
    ],
  ] as const;

  test.each(['Simplex', 'InterP'] as const)('by %s', async (method) => {
    const result = await GLPK.LPSolve(...program, method, 'Max');
    expect(summary(result)).toEqual(['OPTIMAL', '16/3', 'x - 8/3', 'y - 4']);
    expect(result.values).toEqual([8 / 3, 4]);
  });

  test('in whole numbers', async () => {
    const result = await GLPK.MIPSolve(...program, ['x', new CoCoAPoly('y')], [], 'Max');
    expect(summary(result)).toEqual(['INTEGER OPTIMAL', '5', 'x - 2', 'y - 4']);
  });
});

describe('LPSolve is exact where doubles are not', () => {
  const maximise = async (goal: string, LE: string[], bounds: unknown[][]) =>
    summary(await GLPK.LPSolve(goal, [], LE, [], bounds as never, 'Simplex', 'Max'));

  test('a gap or a slope far below any tolerance', async () => {
    expect(await maximise('x', ['x - 1', '1 + 1/10^30 - x'], [FREE])).toEqual(['INFEASIBLE']);
    expect(
      await maximise(
        'x + (1 + 1/10^30)*y - 1',
        ['x + y - 1'],
        [
          [0, ''],
          [0, ''],
        ],
      ),
    ).toEqual(['OPTIMAL', `1/${10n ** 30n}`, 'x', 'y - 1']);
    expect(await maximise('x + y/10^30', ['x - 1'], [FREE, [0, Infinity]])).toEqual(['UNBOUNDED']);
  });

  test('numbers beyond the range of doubles', async () => {
    expect((await maximise('x', ['x/10^400 - 1'], [FREE]))[1]).toBe(String(10n ** 400n));
    expect((await maximise('x', [], [[null, 10n ** 30n]]))[1]).toBe(String(10n ** 30n));
  });

  test('a Hilbert system, whose solution is known', async () => {
    const names = Array.from({ length: 16 }, (_, j) => `x[${j + 1}]`);
    const EQ = names.map((_, i) =>
      names.map((name, j) => `(${name} - ${j})/${i + j + 1}`).join(' + '),
    );
    const result = await GLPK.LPSolve(
      '1*x[1]',
      EQ,
      [],
      [],
      names.map(() => FREE),
      'Simplex',
      'Min',
    );
    expect(result.values).toEqual(names.map((_, j) => j));
  });

  test('constant rows, crossing bounds and a constant objective', async () => {
    expect(await maximise('x', ['1'], [[0, 1]])).toEqual(['INFEASIBLE']);
    expect(await maximise('x', ['-1'], [[2, 1]])).toEqual(['INFEASIBLE']);
    expect(await maximise('7', ['x - 3', '3 - x'], [FREE])).toEqual(['OPTIMAL', '7', 'x - 3']);
  });
});

describe('MIPSolve', () => {
  const maximise = async (
    goal: string,
    EQ: string[],
    bounds: unknown[][],
    whole = ['x'],
    binary: string[] = [],
  ) => summary(await GLPK.MIPSolve(goal, EQ, [], [], bounds as never, whole, binary, 'Max'));

  test('has a status for each outcome', async () => {
    expect(await maximise('x', [], [[0.2, 2.9]])).toEqual(['INTEGER OPTIMAL', '2', 'x - 2']);
    expect(await maximise('x', [], [FREE], [], ['x'])).toEqual(['INTEGER OPTIMAL', '1', 'x - 1']);
    expect(await maximise('x', [], [[0.2, 0.9]])).toEqual(['INTEGER UNDEFINED']);
    expect(await maximise('x', [], [FREE])).toEqual(['UNBOUNDED']);
    expect(await maximise('y', ['2x - 1'], [FREE, FREE])).toEqual(['INFEASIBLE']);
    expect(await maximise('x', ['3y - x'], [FREE, [0, 0.5]])).toEqual([
      'INTEGER OPTIMAL',
      '1',
      'x - 1',
      'y - 1/3',
    ]);
  });

  test('refuses what floating point cannot decide', async () => {
    const nearlyWhole = GLPK.MIPSolve('x', [], ['x - 1 + 1/10^20'], [], [[0, 5]], ['x'], [], 'Max');
    await expect(nearlyWhole).rejects.toEqual(failsWith('NUMERICAL'));
  });
});

test('bad input is a coded error that names the cause', async () => {
  const solve = (goal: string, LE: string[], bounds: unknown, ring?: string) =>
    expect(GLPK.LPSolve(goal, [], LE, [], bounds as never, 'Simplex', 'Min', { ring })).rejects;
  await solve('x', ['x', 'x*y - 1'], [FREE, FREE]).toEqual(
    failsWith('INVALID_ARGUMENT', /2 of LE, 'x\*y - 1'/),
  );
  await solve('x^2', [], [FREE]).toEqual(failsWith('INVALID_ARGUMENT', /objective, 'x\^2'/));
  await solve('x + y', [], [FREE]).toEqual(failsWith('INVALID_ARGUMENT', /'x, y'/));
  await solve('x', [], [[NaN, 1]]).toEqual(failsWith('INVALID_ARGUMENT', /lower bound of x/));
  await solve('x', [], [[0, 'x']]).toEqual(failsWith('INVALID_ARGUMENT', /upper bound of x/));
  await solve('x', [], [FREE], 'ZZ/(7)[x]').toEqual(failsWith('INVALID_ARGUMENT', /rational/));
  await expect(GLPK.MIPSolve('x', [], [], [], [FREE], ['2x'], [], 'Min')).rejects.toEqual(
    failsWith('INVALID_ARGUMENT', /'2\*x'/),
  );
});

describe('a search that would take hours', () => {
  // A market split problem (Cornuéjols and Dawande).
  const random = seeded(1);
  const names = Array.from({ length: 60 }, (_, j) => `x[${j + 1}]`);
  const EQ = Array.from({ length: 7 }, () => {
    const weights = names.map(() => Math.floor(random.uniform(0, 100)));
    const half = Math.floor(weights.reduce((a, b) => a + b) / 2);
    return `${weights.map((weight, j) => `${weight}*${names[j]}`).join(' + ')} - ${half}`;
  });
  const solve = (options: GLPK.ProgramOptions) =>
    GLPK.MIPSolve(
      '0',
      EQ,
      [],
      [],
      names.map(() => FREE),
      [],
      names,
      'Min',
      options,
    );

  test('stops on a timeout, a signal or a small budget, and the next call works', async () => {
    await expect(solve({ timeoutMs: 500 })).rejects.toEqual(failsWith('TIMEOUT'));
    await expect(solve({ maxMemoryMb: 5 })).rejects.toEqual(failsWith('OUT_OF_MEMORY'));
    const controller = new AbortController();
    const onProgress = ({ stage }: { stage: string }) =>
      stage === 'branching' && controller.abort();
    await expect(solve({ signal: controller.signal, onProgress })).rejects.toEqual(
      failsWith('ABORTED'),
    );
    const next = await GLPK.LPSolve('x', [], [], [], [[1, 2]], 'Simplex', 'Min');
    expect(next.values).toEqual([1]);
  });
});

test('concurrent calls get their own answers, and the process then exits', () => {
  const script = `
    const solve = (top) => conche.GLPK.LPSolve('x', [], [], [], [[0, top]], 'Simplex', 'Max');
    console.log((await Promise.all([1, 2, 3].map(solve))).map(({ values }) => values).join());`;
  expect(runNodeScript(script)).toEqual(cleanExit('1,2,3'));
});
