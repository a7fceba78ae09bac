import { describe, expect, it } from 'vitest';
import { CoCoAIdeal, type RunOptions } from '../../src/index.js';
import { failure, idealOf } from './support.js';

// Each has its Gröbner basis at once, and then takes many seconds and megabytes.
const dense = (field: string) =>
  idealOf(`${field}[x,y]`, 'x^70-(x+2*y+3)^20', 'y^70-(3*x-y+1)^20').computeGBasis();
const points = Array.from({ length: 3000 }, (_, k) => [k, (k * k) % 1009, (k * 7) % 101]);

const LONG: [string, () => (options: RunOptions) => unknown][] = [
  ['solve', () => dense('QQ').solve.bind(dense('QQ'))],
  ['fglm', () => dense('QQ').fglm.bind(dense('QQ'), 'Lex')],
  ['radical', () => dense('ZZ/(32003)').radical.bind(dense('ZZ/(32003)'))],
  ['rationalPoints', () => dense('QQ').rationalPoints.bind(dense('QQ'))],
  ['multiplicationMatrix', () => dense('QQ').multiplicationMatrix.bind(dense('QQ'), '(x+y)^60')],
  ['ofPoints', () => (options) => CoCoAIdeal.ofPoints(points, options)],
];

describe.each(LONG)('%s', (_, prepare) => {
  it('stops at the timeout', () => {
    expect(failure(() => prepare()({ timeoutMs: 100 }))).toMatchObject({ code: 'TIMEOUT' });
  });

  it('keeps to the memory budget', () => {
    expect(failure(() => prepare()({ maxMemoryMb: 2 }))).toMatchObject({ code: 'OUT_OF_MEMORY' });
  });
});

describe('rationalPoints on a grid', () => {
  const names = Array.from({ length: 10 }, (_, i) => `x${i}`);
  const pointsOf = (count: number, ...more: string[]) => {
    const used = names.slice(0, count);
    const ideal = idealOf(`QQ[${used.join()},y]`, ...used.map((x) => `${x}^2 - ${x}`), ...more);
    return ideal
      .rationalPoints()
      .map(({ point, multiplicity }) => `${point.join()} ${multiplicity}`);
  };
  const expected = (count: number, ...ends: string[]) =>
    Array.from({ length: 2 ** count }, (_, k) =>
      k.toString(2).padStart(count, '0').split(''),
    ).flatMap((bits) => ends.map((end) => `${bits.join()},${end}`));

  // Through a representation this would take many minutes.
  it('lists thousands of points', () => {
    expect(pointsOf(10, '(3y + 2)(y - 5)')).toEqual(expected(10, '-2/3 1', '5 1'));
  });

  it.each([
    ['a double point', 'y^2(y - 1)', ['0 2', '1 1']],
    ['irrational points', '(y^2 - 2)(y - 1)', ['1 1']],
    ['a point that is small modulo 2^61 - 1', 'y(y - 2^61)', ['0 1', `${2n ** 61n} 1`]],
  ])('is right with %s', (_, last, ends) => {
    expect(pointsOf(3, last)).toEqual(expected(3, ...ends));
  });
});

it('solveAsync can be cancelled while it isolates roots, and the next call works', async () => {
  const controller = new AbortController();
  const solving = idealOf('QQ[x]', 'x^5000-x-1').solveAsync({
    signal: controller.signal,
    onProgress: ({ stage }) => {
      if (stage.endsWith('the solutions')) controller.abort();
    },
  });
  await expect(solving).rejects.toMatchObject({ code: 'ABORTED' });
  expect(idealOf('QQ[x]', 'x-1').solve()).toHaveLength(1);
});

it.each([
  ['standard monomials', () => idealOf('QQ[x,y]', 'x^2000000000', 'y^2').quotientBasis()],
  ['solutions', () => idealOf('QQ[x,y]', 'x^200-1', 'y^200-1').solve()],
  ['rows', () => idealOf('QQ[x,y]', 'x^100', 'y^100').multiplicationMatrix('x')],
  ['digits', () => idealOf('QQ[x]', 'x^2-2').solve({ digits: 1e6 })],
])('refuses too many %s', (_, run) => {
  expect(failure(run)).toMatchObject({ code: 'LIMIT' });
});
