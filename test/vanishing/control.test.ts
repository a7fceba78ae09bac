import { expect, test, vi } from 'vitest';
import { Num, type Progress } from '../../src/index.js';
import { cleanExit, LIBRARY_URL, runNodeScript } from '../support/node-script.js';
import { cloud, expectTrueResiduals, failure, sample, texts } from './support.js';

const endless = () => [cloud(20000, 6), 1e-9, { maxDegree: 30 }] as const;

test.each([
  ['a Gram matrix', 1e-5],
  ['QR', 0],
])('the result from %s has the same bits for any number of threads', (_, noise) => {
  const points = sample('torus', 40000, noise).map((point) => [...point, 2]);
  const torus = noise > 0 ? points.map((point) => point.slice(0, 3)) : points;
  for (const run of [Num.ABM, Num.AVI]) {
    const [one, ...others] = [1, 2, 5].map((threads) =>
      run(torus, 0.02, { maxDegree: 4, threads }),
    );
    expect(one.basis.length).toBeGreaterThan(0);
    expect(others).toEqual([one, one]);
    expectTrueResiduals({ basis: one.basis.slice(-1), residuals: one.residuals.slice(-1) }, torus);
  }
});

test('an Epsilon within 1e-10 of a singular value is decided rightly', () => {
  const points = sample('ellipse', 5000, 1e-3);
  for (const run of [Num.ABM, Num.BBABM, Num.AVI]) {
    const [value] = run(points, 0.5, { maxDegree: 2 }).residuals;
    expect(run(points, value * (1 + 1e-10), { maxDegree: 2 }).basis).toHaveLength(1);
    expect(run(points, value * (1 - 1e-10), { maxDegree: 2 }).basis).toHaveLength(0);
  }
});

test('the memory needed does not grow with the points', () => {
  const points = sample('torus', 200000, 1e-5);
  expect(Num.ABM(points, 0.05, { maxDegree: 5, maxMemoryMb: 2, threads: 2 }).basis).toHaveLength(3);
});

test.each(['ABM', 'AVI'] as const)('%s keeps to its time, signal and memory', async (name) => {
  const [points, epsilon, options] = endless();
  expect(() => Num[name](points, epsilon, { ...options, timeoutMs: 50 })).toThrow(
    failure('TIMEOUT', /time/),
  );
  expect(() => Num[name](points, epsilon, { ...options, maxMemoryMb: 1 })).toThrow(
    failure('OUT_OF_MEMORY', /budget/),
  );
  const controller = new AbortController();
  const seen: Progress[] = [];
  const onProgress = (progress: Progress) => {
    seen.push(progress);
    controller.abort();
  };
  await expect(
    Num[`${name}Async`](points, epsilon, { ...options, signal: controller.signal, onProgress }),
  ).rejects.toEqual(failure('ABORTED', /cancelled/));
  expect(seen[0]).toMatchObject({ stage: expect.stringMatching(/degree/), total: 30 });
  expect(texts(Num[name]([[3]], 0.1).orderIdeal)).toEqual(['1']);
});

test('a hopeless Epsilon, and an enormous border, end in LIMIT', () => {
  expect(() => Num.ABM(cloud(2000, 100), 1e-9)).toThrow(
    failure('LIMIT', /still growing.*maxDegree/),
  );
  expect(() => Num.AVI(cloud(200, 150), 1e-9)).toThrow(failure('LIMIT', /more than AVI takes/));
  expect(() => Num.ABM([Array(20000).fill(1)], 0.1)).toThrow(
    failure('LIMIT', /Each row must be a point/),
  );
});

test('a fit with one tolerance ends although a constant column never adds rank', () => {
  const points = cloud(600, 1).map(([x]) => [x, 50]);
  const { basis, residuals } = Num.EXTABM(
    points,
    points.map(([x]) => 2 * x),
    0.01,
  );
  expect(basis.length).toBeGreaterThan(0);
  expect(Math.max(...residuals)).toBeLessThan(0.01);
});

test.each(['Haswell', undefined])(
  'Workers with default stacks agree, with core type %s',
  (type) => {
    const work = `
    const { Num } = await import(${JSON.stringify(LIBRARY_URL)});
    const points = Array.from({ length: 260 }, (_, i) => [1, 2, 3, 4].map((k) => Math.sin(i * i * Math.sqrt(k + 0.5))));
    const { basis, orderIdeal } = Num.AVI(points, 1e-7, { threads: 2 });
    return JSON.stringify([orderIdeal.length, Num.RatPoints(basis, orderIdeal)]);`;
    const inWorker = `(async () => {${work}})().then((text) => require('node:worker_threads').parentPort.postMessage(text))`;
    const script = `
    const { Worker } = await import('node:worker_threads');
    const { once } = await import('node:events');
    const start = () => once(new Worker(${JSON.stringify(inWorker)}, { eval: true, execArgv: [] }), 'message');
    const answers = (await Promise.all([start(), start()])).flat();
    console.log(new Set(answers).size, JSON.parse(answers[0])[0]);`;
    vi.stubEnv('OPENBLAS_CORETYPE', type);
    try {
      expect(runNodeScript(script)).toEqual(cleanExit('1 260'));
    } finally {
      vi.unstubAllEnvs();
    }
  },
);
