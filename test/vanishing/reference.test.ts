// Against the definition, carried out by Octave's SVD and least squares.
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { Num, type VanishingResult } from '../../src/index.js';
import { runOctave } from '../support/octave.js';
import { cloud, leadOf, norm, sample, SHAPES, type Points, type Shape } from './support.js';

interface Case {
  name: string;
  points: Points;
  imaginary?: Points;
  epsilon: number;
  maxDegree: number;
  monic?: boolean;
}

function noisy(shape: Shape, count: number, noise: number, maxDegree: number, seed = 1): Case {
  const points = sample(shape, count, noise, seed);
  const epsilon = 3 * noise * Math.sqrt(count);
  return { name: `${count} of ${shape} at ${noise}, seed ${seed}`, points, epsilon, maxDegree };
}

const shapes = Object.keys(SHAPES) as Shape[];
const small = shapes.flatMap((shape) =>
  [1, 2, 3, 4, 5, 6].map((seed) => noisy(shape, 4 * seed + 3, 10 ** (-1 - seed / 2), 12, seed)),
);
// From 1000 points on, the Gram matrix and the blocked QR are in use.
const large = shapes.flatMap((shape) => [1e-3, 1e-7].map((noise) => noisy(shape, 1500, noise, 5)));
const strict = shapes.flatMap((shape) =>
  [40, 1200].map((count) => ({ ...noisy(shape, count, 3e-13, 4), epsilon: 1e-10 })),
);
const cases: Case[] = [
  ...small,
  ...large,
  ...strict,
  { name: 'more border terms than one batch', points: cloud(45, 33), epsilon: 0.3, maxDegree: 2 },
  ...[...small.slice(1, 20), ...large].map((c) => ({
    ...c,
    name: `BBABM, ${c.name}`,
    monic: true,
  })),
  ...[6, 25, 1100].flatMap((count) =>
    [cloud(count, 2, 7), sample('ellipse', count, 1e-4).map(([x, y]) => [y, -x])].map((im, i) => ({
      ...noisy('ellipse', count, 1e-4, 4),
      name: `CABM, ${count} points, kind ${i}`,
      imaginary: im,
    })),
  ),
];

let answers: number[][][];

beforeAll(async () => {
  const files = Object.fromEntries(
    cases.map(({ points, imaginary }, i) => [
      `points${i}.txt`,
      points.map((row, k) => [...row, ...(imaginary?.[k] ?? [])].join(' ')).join('\n'),
    ]),
  );
  const script = cases.map(
    ({ imaginary, epsilon, maxDegree, monic = false }, i) => `
      P = load('points${i}.txt');
      ${imaginary ? 'P = complex(P(:, 1:end / 2), P(:, end / 2 + 1:end));' : ''}
      [O, leads, residuals, vectors] = plain_abm(P, ${epsilon}, ${maxDegree}, ${monic});
      sizes = cellfun(@(v) norm(v, 1), vectors);
      fprintf('%.17g ', O'); fprintf(';'); fprintf('%.17g ', leads'); fprintf(';');
      fprintf('%.17g ', residuals); fprintf(';'); fprintf('%.17g ', sizes); fprintf('\\n');`,
  );
  const output = await runOctave(script.join('\n'), {
    files,
    path: [fileURLToPath(new URL('.', import.meta.url))],
    env: { OPENBLAS_NUM_THREADS: '1' },
  });
  answers = output
    .split('\n')
    .map((line) => line.split(';').map((part) => part.split(' ').filter(Boolean).map(Number)));
});

function run({ points, imaginary, epsilon, maxDegree, monic }: Case): VanishingResult {
  const options = { maxDegree, delta: 0 }; // The reference drops no coefficient.
  if (!imaginary) return (monic ? Num.BBABM : Num.ABM)(points, epsilon, options);
  const result = Num.CABM(points, imaginary, epsilon, options);
  const residuals = result.residuals.filter((_, i) => i % 2 === 0);
  return { basis: result.complexBasis, orderIdeal: result.orderIdeal, residuals };
}

test.each(cases.map((c, i) => [c.name, i] as const))('%s', (_, index) => {
  const [orderIdeal, leads, residuals, sizes] = answers[index];
  const result = run(cases[index]);
  const parts = cases[index].imaginary ? 2 : 1;
  expect(result.orderIdeal.flatMap(leadOf)).toEqual(orderIdeal);
  expect(result.basis.flatMap((poly) => poly.terms[0].slice(parts))).toEqual(leads);
  result.basis.forEach((poly, i) => {
    const size = poly.terms.reduce((sum, term) => sum + norm(term.slice(0, parts)), 0);
    expect(size / sizes[i]).toBeCloseTo(1, 6);
    expect(Math.abs(result.residuals[i] - residuals[i])).toBeLessThan(
      1e-7 * residuals[i] + 1e-12 * size,
    );
  });
});
