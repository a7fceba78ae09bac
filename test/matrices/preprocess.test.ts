import { describe, expect, test } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import { Toolbox } from '../../src/index.js';
import { failsWith } from '../support/failures.js';

type Cluster = number[][];
const METHODS = ['Grid', 'Aggr', 'Subdiv'] as const;
const RADII = [0, 1, 2 / Math.sqrt(Math.PI), Math.cbrt(6 / Math.PI)];

const distance = (a: number[], b: number[]) => Math.hypot(...a.map((x, j) => x - b[j]));
const mean = (cluster: Cluster) =>
  cluster[0].map((_, j) => cluster.reduce((sum, point) => sum + point[j], 0) / cluster.length);

function randomPoints(count: number, columns: number, side: number, seed = 1) {
  const random = seeded(seed);
  return Array.from({ length: count }, () =>
    Array.from({ length: columns }, () => random.uniform(0, side)),
  );
}

/** The definition, with no index. */
function aggregateNaively(points: Cluster, radius: number) {
  const clusters = points.map((point) => [point]);
  for (;;) {
    const means = clusters.map(mean);
    const pair = means
      .flatMap((a, i) => means.slice(0, i).map((b, j) => ({ i, j, gap: distance(a, b) })))
      .filter(({ gap }) => gap < 2 * radius)
      .sort((a, b) => a.gap - b.gap)
      .find(({ i, j }) => {
        const joint = [...clusters[i], ...clusters[j]];
        return joint.every((point) => distance(point, mean(joint)) <= radius);
      });
    if (!pair) return clusters;
    clusters[pair.j].push(...clusters.splice(pair.i, 1)[0]);
  }
}

test("ApCoCoA's published results", () => {
  const points = [
    [-1, 0],
    [0, 0],
    [1, 0],
    [99, 1],
    [99, 0],
    [99, -1],
  ];
  expect(Toolbox.PreProcess(points, [3, 3], 'Subdiv').points).toEqual([
    [99, 0],
    [0, 0],
  ]);
  expect(Toolbox.PreProcess(points, [0.9, 0.9], 'Aggr').points).toEqual([
    [0, 0],
    [99, 0],
  ]);
  expect(Toolbox.PreProcess(points, 0.8, 'Aggr')).toEqual({
    points: [
      [-0.5, 0],
      [1, 0],
      [99, 0.5],
      [99, -1],
    ],
    weights: [2, 1, 2, 1],
  });
});

test('Grid takes cells of twice the tolerance, centred on its multiples', () => {
  expect(
    Toolbox.PreProcess(
      [
        [0.5, 0],
        [1, 0],
        [-1, 9],
        [2.5, 0],
        [0, 10],
      ],
      [1, 10],
      'Grid',
    ),
  ).toEqual({
    points: [
      [-0.25, 4.5],
      [1.75, 0],
      [0, 10],
    ],
    weights: [2, 2, 1],
  });
});

describe.each([1, 2, 3])('in %i dimensions', (columns) => {
  test.each([1, 2, 3])('Aggr follows its definition (seed %i)', (seed) => {
    const points = randomPoints(70, columns, [0, 25, 8, 4][columns], seed);
    const expected = aggregateNaively(points, RADII[columns]);
    const found = Toolbox.PreProcess(points, 1, 'Aggr');
    expect(found.weights).toEqual(expected.map((cluster) => cluster.length));
    expect(
      Math.max(...expected.map((cluster, k) => distance(mean(cluster), found.points[k]))),
    ).toBeLessThan(1e-12);
  });

  // Where no move lowers the error, each point is nearest to its own mean, which shows the clusters.
  test.each([300, 2500])(
    'Subdiv leaves %i points within the radius, and no move that gains',
    (count) => {
      const points = randomPoints(count, columns, [0, 60, 14, 7][columns]);
      const { points: means, weights } = Toolbox.PreProcess(points, 1, 'Subdiv');
      const sizes = weights.map(() => 0);
      let [farthest, bestGain] = [0, -Infinity];
      for (const point of points) {
        const gaps = means.map((centre) => distance(point, centre));
        const own = gaps.indexOf(Math.min(...gaps));
        sizes[own]++;
        farthest = Math.max(farthest, gaps[own]);
        const saving = weights[own] > 1 ? (gaps[own] ** 2 * weights[own]) / (weights[own] - 1) : 0;
        const costs = gaps.map((gap, k) =>
          k === own ? Infinity : (gap ** 2 * weights[k]) / (weights[k] + 1),
        );
        bestGain = Math.max(bestGain, saving - Math.min(...costs));
      }
      expect(sizes).toEqual(weights);
      expect(farthest).toBeLessThan(RADII[columns]);
      expect(bestGain).toBeLessThan(1.001e-6);
    },
  );
});

describe.each(METHODS)('%s', (method) => {
  test('takes one point, and many equal ones', () => {
    expect(Toolbox.PreProcess([[1e9, 2]], 0.1, method)).toEqual({
      points: [[1e9, 2]],
      weights: [1],
    });
    const twoPlaces = Array.from({ length: 50_000 }, (_, i) => [0.1, i % 2 ? 0.3 : 9]);
    expect(Toolbox.PreProcess(twoPlaces, 0.1, method).weights).toEqual([25_000, 25_000]);
  });

  test('obeys its limits', async () => {
    const points = { data: new Float64Array(3e6).map(seeded(1).normal), rows: 1e6, columns: 3 };
    expect(() => Toolbox.PreProcess(points, 0.01, method, { timeoutMs: 1 })).toThrow(
      failsWith('TIMEOUT'),
    );
    const small = Toolbox.PreProcessAsync(points, 0.01, method, { maxMemoryMb: 30 });
    await expect(small).rejects.toEqual(failsWith('OUT_OF_MEMORY'));
  });
});

test('bad input is a coded error', () => {
  for (const tolerances of [0, -1, NaN, [1, 2, 3]]) {
    expect(() => Toolbox.PreProcess([[1, 2]], tolerances)).toThrow(
      failsWith('INVALID_ARGUMENT', /tolerance/),
    );
  }
  expect(() => Toolbox.PreProcess([[1e20]], 1)).toThrow(failsWith('INVALID_ARGUMENT', /rounding/));
  expect(() => Toolbox.PreProcess([[1]], 1, 'Agr' as never)).toThrow(
    failsWith('INVALID_ARGUMENT', /Aggr/),
  );
});
