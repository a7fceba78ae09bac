import { describe, expect, test } from 'vitest';
import { CoCoAIdeal, Num, type CoCoAPoly, type VanishingOptions } from '../../src/index.js';
import {
  cloud,
  coefficientsOf,
  cornerTest,
  degreeOf,
  expectClose,
  expectClosed,
  expectTrueResiduals,
  leadOf,
  norm,
  sample,
  texts,
  valuesAt,
  type Points,
} from './support.js';

const NORMALIZE_TYPES = [1, 2, 3, 4] as const;

const DATA: Record<string, Points> = {
  'a noisy ellipse': sample('ellipse', 40, 1e-3),
  'a noisy parabola in other units': sample('parabola', 25, 1e-3).map(([x, y]) => [
    9 * x + 20,
    y / 4,
  ]),
  'a noisy twisted cubic': sample('twistedCubic', 30, 1e-3),
  'many points of a circle in space': sample('tiltedCircle', 1300, 2e-4),
  'a cloud': cloud(12, 3),
  'duplicate points': [...cloud(4, 2), ...cloud(4, 2), ...cloud(2, 2)],
  'one point': [[2, -3]],
  'the origin': [[0, 0]],
  'a constant and a zero column': cloud(6, 1).map(([x]) => [x, 5, 0]),
};
const EPSILON = 0.02;

const settings = Object.entries(DATA).flatMap(([name, points]) =>
  NORMALIZE_TYPES.map((normalizeType) => ({
    name,
    points,
    options: { normalizeType, maxDegree: points.length > 100 ? 3 : undefined } as VanishingOptions,
  })),
);
const forAllData = (check: (points: Points, options: VanishingOptions) => void) =>
  test.each(settings)('$name, type $options.normalizeType', ({ points, options }) =>
    check(points, options),
  );

const OF_POINTS = [
  'BBasisOfPoints',
  'GBasisOfPoints',
  'HBasisOfPoints',
  'FirstVanishingRelations',
] as const;

function expectOnePolynomialPerBorderTerm(
  basis: CoCoAPoly[],
  orderIdeal: CoCoAPoly[],
  most = Infinity,
) {
  const inside = new Set(orderIdeal.map((term) => String(leadOf(term))));
  const border = orderIdeal
    .filter((term) => degreeOf(term) < most)
    .map(leadOf)
    .flatMap((term) => term.map((e, i) => String(term.with(i, e + 1))))
    .filter((term) => !inside.has(term));
  expect(basis.map((poly) => String(leadOf(poly))).sort()).toEqual([...new Set(border)].sort());
  return inside;
}

describe.each(['ABM', 'BBABM', 'AVI'] as const)(
  '%s gives a border prebasis within Epsilon',
  (name) => {
    forAllData((points, options) => {
      const result = Num[name](points, EPSILON, options);
      expectClosed(result.orderIdeal);
      expectTrueResiduals(result, points);
      const inside = expectOnePolynomialPerBorderTerm(
        result.basis,
        result.orderIdeal,
        options.maxDegree,
      );
      const isCorner = cornerTest(result.orderIdeal);
      result.basis.forEach((poly, i) => {
        expect(poly.terms[0][0]).toBeGreaterThan(0);
        // What is below 7e-15 of its terms' size counts as 0.
        const most = Math.max(EPSILON, 7.2e-15 * norm(valuesAt(poly, points, Math.abs)));
        if (isCorner(poly)) expect(result.residuals[i]).toBeLessThanOrEqual(most);
        if (options.normalizeType === 3) return;
        expect(poly.terms.slice(1).filter((term) => !inside.has(String(term.slice(1))))).toEqual(
          [],
        );
        if (options.normalizeType !== 2) return;
        expect(name === 'BBABM' ? poly.terms[0][0] : norm(coefficientsOf(poly))).toBeCloseTo(1, 12);
      });
    });
  },
);

describe.each(OF_POINTS)('%s', (name) => {
  forAllData((points, options) => {
    const result = Num[name](points, EPSILON, true, options);
    expect(result.basis.length).toBeGreaterThan(0);
    expectClosed(result.orderIdeal);
    expectTrueResiduals(result, points);
  });
});

function expectInIdeal(polys: CoCoAPoly[], generators: string[]) {
  for (const poly of polys) {
    const exact = poly.toExact();
    const rest = new CoCoAIdeal(generators, { ring: exact.ring }).normalForm(exact);
    expect(norm(coefficientsOf(rest))).toBeLessThanOrEqual(1e-9 * norm(coefficientsOf(poly)));
  }
}

describe.each([[['y']], [['x*y - 1/3', 'x^2 + y', 'x^3 + x*y']]])(
  'inside the ideal of %j',
  (ideal) => {
    forAllData((points, options) => {
      const results = [
        ...[Num.SubABM, Num.SubAVI, Num.SubBBABM].map((run) =>
          run(points, EPSILON, ideal, options),
        ),
        ...OF_POINTS.map((name) => Num[`${name}InIdeal`](points, EPSILON, true, ideal, options)),
      ];
      for (const result of results) {
        expectInIdeal([...result.basis, ...result.orderIdeal], ideal);
        expectTrueResiduals(result, points);
        if (ideal.length === 1)
          expectClosed(
            result.orderIdeal,
            points[0].map((_, i) => +(i === 1)),
          );
      }
      expect(results[0].basis.length).toBeGreaterThan(0);
      for (const poly of results[0].basis) expect(poly.terms[0][0]).toBe(1);
    });
  },
);

describe('the EXTABM family meets its tolerance', () => {
  const tau = 0.05;
  forAllData((points, options) => {
    const values = points.map(([x, y]) => (x + 1) * (2 - y));
    const results = [
      Num.EXTABM(points, values, 1e-4, tau, options),
      Num.EXTABM(points, values, tau, options),
      Num.SubEXTABM(points, values, tau, ['x + 1'], options),
    ];
    for (const result of results) {
      expect(result.basis.length).toBeGreaterThan(0);
      expectTrueResiduals(result, points, values);
      expect(Math.max(...result.residuals)).toBeLessThanOrEqual(tau);
      expectTrueResiduals(
        { basis: result.vanishing, residuals: result.vanishingResiduals },
        points,
      );
    }
    expectClosed(results[0].orderIdeal);
    expectClosed(results[1].orderIdeal);
    expectInIdeal(results[2].basis, ['x + 1']);
  });
});

describe('CABM and CEXTABM', () => {
  const times = ([a, b]: number[], [c, d]: number[]) => [a * c - b * d, a * d + b * c];
  function errors(poly: CoCoAPoly, re: Points, im: Points, target: number[][]) {
    const terms = poly.terms;
    return re.flatMap((point, k) =>
      terms.reduce((sum, [real, imaginary, ...exponents]) => {
        const factors = exponents.flatMap((e, i) => Array(e).fill([point[i], im[k][i]]));
        const value = factors.reduce(times, [real, imaginary]);
        return [sum[0] + value[0], sum[1] + value[1]];
      }, target[k]),
    );
  }

  function magnitude(poly: CoCoAPoly, re: Points, im: Points) {
    const terms = poly.terms.map(([real, imaginary, ...rest]) => [
      Math.hypot(real, imaginary),
      ...rest,
    ]);
    const moduli = re.map((point, k) => point.map((x, i) => Math.hypot(x, im[k][i])));
    return norm(valuesAt({ terms }, moduli));
  }

  forAllData((re, options) => {
    const im = re.map((point) => point.map((x, i) => Math.sin(3 * x + i) / 2));
    const values = re.map(([x, y], k) => times([x, im[k][0]], [y + 1, im[k][1]]));
    const [valRe, valIm] = [0, 1].map((part) => values.map((value) => value[part]));
    const abm = Num.CABM(re, im, EPSILON, options);
    const fits = Num.CEXTABM(re, im, valRe, valIm, EPSILON, options);
    for (const [result, target] of [
      [abm, re.map(() => [0, 0])],
      [fits, values],
    ] as const) {
      expectClosed(result.orderIdeal);
      expect(result.basis).toHaveLength(2 * result.complexBasis.length);
      result.complexBasis.forEach((poly, i) => {
        const residual = norm(errors(poly, re, im, target));
        expect(Math.abs(result.residuals[2 * i] - residual)).toBeLessThanOrEqual(
          1e-7 * residual + 1e-13 * magnitude(poly, re, im) + 1e-14,
        );
        const whole = result.basis[2 * i + 1].mtimes({ re: 0, im: 1 }).plus(result.basis[2 * i]);
        expect(String(whole)).toBe(String(poly));
      });
    }
    expect(fits.basis.length).toBeGreaterThan(0);
    expect(Math.max(...fits.residuals)).toBeLessThanOrEqual(EPSILON);
  });
});

describe('RatPoints', () => {
  function expectAmong(points: Points, [re, im]: Points[], within: number, imaginary?: Points) {
    for (const [k, point] of points.entries()) {
      const distances = re[0].map((_, j) =>
        norm(point.flatMap((x, i) => [x - re[i][j], (imaginary?.[k][i] ?? 0) - im[i][j]])),
      );
      expect(Math.min(...distances)).toBeLessThan(within);
    }
  }

  test.each(NORMALIZE_TYPES)('recovers points, with type %i', (normalizeType) => {
    for (const run of [Num.ABM, Num.BBABM, Num.AVI]) {
      for (const points of [
        cloud(14, 3),
        cloud(9, 2),
        [[2, -3]],
        DATA['a constant and a zero column'],
      ]) {
        const { basis, orderIdeal } = run(points, 1e-9, { normalizeType });
        expect(orderIdeal).toHaveLength(points.length);
        expectAmong(points, Num.RatPoints(basis, orderIdeal), 1e-7);
      }
    }
  });

  test('finds the centres of noisy clusters', () => {
    const centres = cloud(5, 2, 3);
    const points = cloud(100, 2).map((shift, k) =>
      centres[k % 5].map((x, i) => x + 1e-4 * shift[i]),
    );
    const { basis, orderIdeal } = Num.AVI(points, 0.005);
    expect(orderIdeal).toHaveLength(5);
    expectAmong(centres, Num.RatPoints(basis, orderIdeal), 1e-4);
  });

  test('gives complex and multiple zeros', () => {
    const [re, im] = [cloud(7, 2, 1), cloud(7, 2, 2)];
    const { complexBasis, orderIdeal } = Num.CABM(re, im, 1e-9);
    expectAmong(re, Num.RatPoints(complexBasis, orderIdeal), 1e-9, im);
    expectAmong([[0], [0]], Num.RatPoints(['x^2 + 4'], [1, 'x']), 1e-12, [[2], [-2]]);
    const [double] = Num.RatPoints(['(x - 3)^2'], [1, 'x']);
    for (const zero of double[0]) expect(zero).toBeCloseTo(3, 6);
  });
});

describe('on exact points', () => {
  // prettier-ignore
  const points = [[0, 2], [0, -2], [1, 3], [2, 0], [3, 1], [5, -1], [6, 0]];

  test("GBasisOfPoints is Singular's reduced basis", () => {
    const { basis } = Num.GBasisOfPoints(points, 1e-9, false, { normalizeType: 2 });
    const singular = [
      'x*y^2+1/5*y^3+3/5*x^2+2/5*x*y-9/5*y^2-24/5*x-4/5*y+36/5',
      'x^2*y-1/5*y^3-3/5*x^2-22/5*x*y+9/5*y^2+24/5*x+4/5*y-36/5',
      'x^3-11/5*y^3-48/5*x^2-12/5*x*y+24/5*y^2+124/5*x+44/5*y-96/5',
      'y^4-14/5*y^3-3/20*x^2-21/10*x*y-71/20*y^2+6/5*x+56/5*y-9/5',
    ];
    expectClose(basis, singular, 1e-9);
    const first = Num.FirstVanishingRelations(points, 1e-9, false, { normalizeType: 2 });
    expectClose(first.basis, singular.slice(0, 3), 1e-9);
  });

  // The degrees of the minimal generators of the ideals of general points.
  test.each([
    [3, 2, [2, 2, 2]],
    [4, 2, [2, 2]],
    [5, 2, [2, 3, 3]],
    [7, 2, [3, 3, 3]],
    [8, 2, [3, 3, 4]],
    [5, 3, [2, 2, 2, 2, 2]],
    [7, 3, [2, 2, 2, 3]],
  ])('HBasisOfPoints of %i general points with %i coordinates', (count, columns, degrees) => {
    const points = cloud(count, columns, 5);
    const { basis, residuals } = Num.HBasisOfPoints(points, 1e-8, false, { normalizeType: 2 });
    expect(basis.map(degreeOf)).toEqual(degrees);
    expect(Math.max(...residuals)).toBeLessThan(1e-8);
    for (const f of basis) {
      for (const g of basis.filter((other) => degreeOf(other) === degreeOf(f))) {
        const inner =
          (norm(coefficientsOf(f.plus(g))) ** 2 - norm(coefficientsOf(f.minus(g))) ** 2) / 4;
        expect(inner).toBeCloseTo(f === g ? 1 : 0, 9);
      }
    }
  });

  test('HBasisOfPoints has no multiples on noisy curves either', () => {
    const degrees = (shape: 'twistedCubic' | 'tiltedCircle') =>
      Num.HBasisOfPoints(sample(shape, 200, 1e-7), 1e-5, false, { maxDegree: 4 }).basis.map(
        degreeOf,
      );
    expect(degrees('twistedCubic')).toEqual([2, 2, 2]);
    expect(degrees('tiltedCircle')).toEqual([1, 2]);
  });

  test.each(['ABM', 'BBABM', 'AVI'] as const)(
    '%s keeps the tiny coefficients of large data',
    (name) => {
      const circle = sample('ellipse', 30, 0).map((point) => point.map((x) => 1e7 * x));
      const { basis, orderIdeal } = Num[name](circle, name === 'BBABM' ? 10 : 1e-6, {
        maxDegree: 2,
      });
      expect(texts(orderIdeal)).toEqual(['1', 'y', 'x', 'y^2', 'x*y']);
      expect(norm(valuesAt(basis[0], circle))).toBeLessThan(
        1e-13 * norm(valuesAt(basis[0], circle, Math.abs)),
      );
    },
  );

  test.each(['ABM', 'BBABM', 'AVI'] as const)('%s does not let rounding errors decide', (name) => {
    const cone = cloud(40, 2).map(([s, t]) => [1e6 * s * t, 1e6 * s * s, 1e6 * t * t]);
    const { basis } = Num[name](cone, 1e-9, { maxDegree: 2 });
    expect(basis.map(leadOf)).toEqual([[2, 0, 0]]);
    expect(basis[0].coefficient('y*z').toNumber() / basis[0].terms[0][0]).toBeCloseTo(-1, 9);
  });
});
