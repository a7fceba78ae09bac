import { describe, expect, test } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import { CoCoAPoly, CoCoARing } from '../../src/index.js';
import { failsWith } from '../support/failures.js';

const ring = new CoCoARing('QQ[x,y,z]');

describe('evaluate', () => {
  test('gives one value a row', () => {
    const values = ring.poly('x^2*y - z/4 + 3').evaluate([
      [1, 2, 4],
      [0, 0, 0],
      [-3, 0.5, 2],
    ]);
    expect(values).toEqual(new Float64Array([4, 3, 7]));
    expect(ring.poly('0').evaluate([[1, 2, 3]])).toEqual(new Float64Array([0]));
    expect(ring.poly('x').evaluate([])).toHaveLength(0);
    expect(ring.poly('x^2000000001').evaluate([[-1, 0, 0]])[0]).toBe(-1);
  });

  test.each([
    { name: 'dense', terms: 60, top: 4 },
    { name: 'sparse', terms: 3, top: 30 },
  ])(
    'agrees with a sum of powers on $name lists, on any number of threads',
    async ({ terms, top }) => {
      const random = seeded(terms);
      const power = () => Math.floor(random.uniform(0, top));
      const rows = Array.from({ length: 12 }, () =>
        Array.from({ length: terms }, () => [random.normal(), power(), power(), power()]),
      );
      const polys = rows.map((terms) => new CoCoAPoly({ ring, terms }));
      const points = Array.from({ length: 5003 }, () => [0, 1, 2].map(() => random.uniform(-1, 1)));
      const values = CoCoAPoly.evaluateAll(polys, points, { threads: 1 });
      expect([values.rows, values.columns]).toEqual([5003, 12]);
      const errors = points.flatMap(([x, y, z], i) =>
        rows.map((row, j) =>
          row.reduce(
            (sum, [c, a, b, d]) => sum - c * x ** a * y ** b * z ** d,
            values.data[i * 12 + j],
          ),
        ),
      );
      expect(errors.reduce((worst, error) => Math.max(worst, Math.abs(error)), 0)).toBeLessThan(
        1e-12,
      );
      const threaded = await CoCoAPoly.evaluateAllAsync(polys, points, { threads: 3 });
      expect(Buffer.from(threaded.data.buffer).equals(Buffer.from(values.data.buffer))).toBe(true);
    },
  );

  test('takes the order of the columns from the ring', () => {
    expect([...CoCoAPoly.evaluateAll(['x', 'y'], [[1, 2]], { ring: 'QQ[y,x]' }).data]).toEqual([
      2, 1,
    ]);
  });

  test('refuses what has no value in doubles', () => {
    expect(() => ring.poly('x').evaluate([[1, 2]])).toThrow(
      failsWith('INVALID_ARGUMENT', /2 columns/),
    );
    expect(() => ring.poly('x').evaluate([[1, NaN, 2]])).toThrow(
      failsWith('INVALID_ARGUMENT', /column 2/),
    );
    expect(() => ring.poly('x^400').evaluate([[10, 0, 0]])).toThrow(
      failsWith('NUMERICAL', /point 1/),
    );
    expect(() => new CoCoARing('ZZ/(7)[x]').poly('x').evaluate([[1]])).toThrow(
      failsWith('INVALID_ARGUMENT', /evaluateExact/),
    );
  });
});

test('a polynomial over doubles prints the signs with which it evaluates', () => {
  const poly = new CoCoAPoly({
    ring: 'RD[x]',
    terms: [
      [2.5, 2],
      [-0.5, 1],
      [1, 0],
    ],
  });
  expect(String(poly)).toBe('2.5*x^2 - 0.5*x + 1');
  expect(poly.evaluate([[2]])[0]).toBe(10);
});
