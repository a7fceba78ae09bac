import { describe, expect, test } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import { Num } from '../../src/index.js';
import { failsWith } from '../support/failures.js';
import { cleanExit, runNodeScript } from '../support/node-script.js';

type Rows = number[][];
const A = [
  [1, 2, 7, 18],
  [2, 4, 9, 12],
  [23, 8, 9, 10],
  [7, 5, 3, 2],
];

const transposed = (m: Rows) => m[0].map((_, j) => m.map((row) => row[j]));
const times = (...factors: Rows[]) =>
  factors.reduce((a, b) =>
    a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0))),
  );
const diagonal = (values: number[], rows = values.length, columns = rows) =>
  Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => (i === j ? values[i] : 0)),
  );
const identity = (size: number) => diagonal(new Array(size).fill(1));
const plus = (a: Rows, b: Rows, factor = 1) =>
  a.map((row, i) => row.map((x, j) => x + factor * b[i][j]));

function randomMatrix(rows: number, columns: number, seed = 1) {
  const random = seeded(seed);
  return Array.from({ length: rows }, () => Array.from({ length: columns }, random.normal));
}

function expectNear(actual: Rows, expected: Rows, tolerance = 1e-11) {
  expect(actual.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  expect(Math.max(...plus(actual, expected, -1).flat().map(Math.abs))).toBeLessThan(tolerance);
}

function expectUpToSign(actual: number[], published: number[]) {
  expectNear([actual.map((x) => x * Math.sign(actual[0] * published[0]))], [published], 1e-3);
}

describe("ApCoCoA's published results", () => {
  test('eigenvalues and vectors', () => {
    const values = [
      [28.97, -13.677, 0.353, 0.353],
      [0, 0, 3.051, -3.051],
    ];
    expectNear(Num.EigenValues(A), values, 1e-3);
    const [again, right] = Num.EigenValuesAndVectors(A);
    expectNear(again, values, 1e-3);
    expectUpToSign(transposed(right)[0], [0.394, 0.435, 0.763, 0.268]);
    const all = Num.EigenValuesAndAllVectors(A);
    expectUpToSign(transposed(all[1])[0], [0.538, 0.311, 0.427, 0.656]);
    expectNear(all[3], right);
  });

  test('singular values', () => {
    expectNear(Num.SingularValues(A.slice(0, 3)), [[33.091, 17.047, 3.365]], 1e-3);
    expectNear(Num.SVD(A.slice(0, 3))[1], [[33.091, 17.047, 3.365]], 1e-3);
  });

  test('QR, least squares and the approximate kernel', () => {
    expectNear(
      [
        Num.QR([
          [1, 2, 3],
          [2, 3, 4],
          [3, 4, 5],
        ])[1][0],
      ],
      [[-3.741, -5.345, -6.948]],
      1e-3,
    );
    expectNear(
      [
        Num.LeastSquaresQR(
          [
            [1, 1],
            [0, 1],
            [1, 1],
          ],
          [[0], [1], [0]],
        ),
      ],
      [[-1, 1]],
    );
    const kernel = Num.AppKer(
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      0.01,
    );
    expect(kernel).toHaveLength(1);
    expectUpToSign(kernel[0], [-0.408, 0.816, -0.408]);
  });
});

describe.each([
  [7, 4],
  [4, 7],
  [1, 1],
  [20, 20],
])('a random %i by %i matrix', (rows, columns) => {
  const M = randomMatrix(rows, columns);

  test.each([false, true])('is the product of its factors (thin: %s)', async (thin) => {
    const inner = thin ? Math.min(rows, columns) : rows;
    const [U, [S], VT] = await Num.SVDAsync(M, { thin });
    expectNear(times(U, diagonal(S, U[0].length, VT.length), VT), M);
    expectNear(times(transposed(U), U), identity(inner));
    const [Q, R] = Num.QR(M, { thin });
    expectNear(times(Q, R), M);
    expectNear(times(transposed(Q), Q), identity(inner));
    expect(R.flatMap((row, i) => row.slice(0, i)).some(Boolean)).toBe(false);
  });

  test('meets the normal equations, with no part in the kernel', () => {
    const b = randomMatrix(rows, 1, 2);
    const x = transposed([Num.LeastSquaresQR(M, b)]);
    expectNear(times(transposed(M), M, x), times(transposed(M), b), 1e-9);
    const kernel = Num.AppKer(M, 1e-9);
    expect(kernel).toHaveLength(Math.max(columns - rows, 0));
    for (const vector of kernel) {
      expectNear(times([vector], transposed([...M, x.flat()])), [new Array(rows + 1).fill(0)]);
    }
  });
});

test('complex eigenvectors satisfy their equations', () => {
  const M = randomMatrix(9, 9);
  const [[re, im], leftRe, leftIm, rightRe, rightIm] = Num.EigenValuesAndAllVectors(M);
  expect(im.some(Boolean)).toBe(true);
  const [Re, Im] = [diagonal(re), diagonal(im)];
  expectNear(times(M, rightRe), plus(times(rightRe, Re), times(rightIm, Im), -1));
  expectNear(times(M, rightIm), plus(times(rightRe, Im), times(rightIm, Re)));
  expectNear(times(transposed(M), leftRe), plus(times(leftRe, Re), times(leftIm, Im)));
});

describe('SimDiag', () => {
  const [U, , VT] = Num.SVD(randomMatrix(6, 6));
  const stretch = [1, 2, 3, 1, 0.5, 2];
  const B = times(U, diagonal(stretch), VT);
  const inverse = times(transposed(VT), diagonal(stretch.map((s) => 1 / s)), transposed(U));
  // No one of them has distinct eigenvalues.
  const spectra = [
    [1, 1, 1, 2, 2, 2],
    [0, 3, 4, 0, 3, 4],
    [5, 5, 1, 1, 5, 1],
  ];
  const commuting = spectra.map((values) => times(B, diagonal(values), inverse));

  function offDiagonal(matrices: Rows[], steps: number) {
    const [basis, back] = Num.SimDiag(matrices, steps);
    expectNear(times(back, basis), identity(6));
    const images = matrices.map((M) => times(back, M, basis));
    return Math.hypot(
      ...images.flatMap((M) => M.flatMap((row, i) => row.filter((_, j) => i !== j))),
    );
  }

  test('diagonalises commuting matrices, and refines for noisy ones', () => {
    expect(offDiagonal(commuting, 10)).toBeLessThan(1e-11);
    const noisy = commuting.map((M, k) => plus(M, randomMatrix(6, 6, k + 5), 1e-4));
    expect(offDiagonal(noisy, 20)).toBeLessThan(Math.min(2e-3, 0.9 * offDiagonal(noisy, 0)));
  });

  test('refuses what no real basis makes diagonal', () => {
    expect(() =>
      Num.SimDiag(
        [
          [
            [0, 1],
            [0, 0],
          ],
        ],
        10,
      ),
    ).toThrow(failsWith('NUMERICAL'));
    expect(() =>
      Num.SimDiag(
        [
          [
            [0, 1],
            [-1, 0],
          ],
        ],
        10,
      ),
    ).toThrow(failsWith('NUMERICAL'));
    expect(() => Num.SimDiag([A, [[1]]], 10)).toThrow(failsWith('INVALID_ARGUMENT', /one size/));
    expect(() => Num.SimDiag([], 10)).toThrow(failsWith('INVALID_ARGUMENT'));
  });
});

test('bad input is a coded error', () => {
  expect(() => Num.EigenValues([[1, 2]])).toThrow(failsWith('INVALID_ARGUMENT', /square/));
  expect(() => Num.SVD([[1, NaN]])).toThrow(failsWith('INVALID_ARGUMENT', /column 2/));
  expect(() => Num.LeastSquaresQR(A, [1, 2])).toThrow(failsWith('INVALID_ARGUMENT', /2 entries/));
  expect(() => Num.AppKer(A, NaN)).toThrow(failsWith('INVALID_ARGUMENT', /Epsilon/));
  expect(() => Num.SingularValues([[1.7e308, 1.7e308]])).toThrow(failsWith('NUMERICAL'));
  const tall = { data: new Float64Array(200_000), rows: 100_000, columns: 2 };
  expect(() => Num.QR(tall)).toThrow(failsWith('LIMIT', /thin/));
});

test('a decomposition that is stopped leaves no work behind', () => {
  // It would take a minute, and the process is ended once it has computed for a few seconds.
  const script = `
    const { execFileSync } = await import('node:child_process');
    const { setTimeout: sleep } = await import('node:timers/promises');
    const large = { data: new Float64Array(9e6).map(Math.random), rows: 3000, columns: 3000 };
    const children = () =>
      execFileSync('ps', ['-A', '-o', 'ppid='], { encoding: 'utf8' })
        .split('\\n').filter((parent) => Number(parent) === process.pid).length - 1;
    const controller = new AbortController();
    const pending = Num.EigenValuesAsync(large, { signal: controller.signal });
    while (children() === 0) await sleep(20);
    controller.abort();
    console.log(await pending.catch(({ code }) => code));
    while (children() > 0) await sleep(20);`;
  expect(runNodeScript(script, { cpuSeconds: 8 })).toEqual(cleanExit('ABORTED'));
});

test('a long decomposition obeys its limits, and the next call works', async () => {
  const data = new Float64Array(1_000_000).map(seeded(1).normal);
  const large = { data, rows: 1000, columns: 1000 };
  expect(() => Num.SVD(large, { maxMemoryMb: 20 })).toThrow(failsWith('OUT_OF_MEMORY'));
  expect(() => Num.EigenValues(large, { timeoutMs: 30 })).toThrow(failsWith('TIMEOUT'));
  const signal = AbortSignal.timeout(30);
  await expect(Num.SimDiagAsync([large], 5, { signal })).rejects.toEqual(failsWith('ABORTED'));
  expect(Num.SingularValues([[3, 4]])).toEqual([[5]]);
});
