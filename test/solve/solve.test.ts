import { describe, expect, it } from 'vitest';
import { standardSystem } from '../../scripts/bench/systems/index.mjs';
import { CoCoAIdeal } from '../../src/index.js';
import known from './known-solutions.json';
import { countSolutions, expectSolutions, failure, idealOf, largestResidual } from './support.js';

function standardIdeal(name: string, ...more: string[]): CoCoAIdeal {
  const { indets, polys } = standardSystem(name);
  return idealOf(`QQ[${indets.join(',')}]`, ...polys, ...more);
}

function product(count: number, factor: (k: number) => string): string {
  return Array.from({ length: count }, (_, k) => `(${factor(k + 1)})`).join('*');
}

describe('inputs that other solvers got wrong', () => {
  it.each(known)('$kind', ({ ring, polys, solutions }) => {
    expectSolutions(idealOf(ring, ...polys).solve(), solutions);
    expectSolutions(idealOf(ring, ...polys).solve({ certify: true }), solutions);
  });

  it.each([
    [
      1,
      'QQ[x,y,z,L]',
      ['2*x*y^2*z^2-2*L*x', '2*x^2*y*z^2-2*L*y', '2*x^2*y^2*z-2*L*z', 'x^2+y^2+z^2-1'],
    ],
    [1, 'QQ[x,y]', ['x*(x-1)', 'x*(y-2)']],
    [1, 'QQ[x,y],Lex', ['x-1']],
    [2, 'QQ[x,y]', ['0']],
    [3, 'QQ[x,y,z]', []],
  ])('refuses a set of dimension %i in %s', (dimension, ring, polys) => {
    expect(failure(() => idealOf(ring, ...polys).solve())).toMatchObject({
      code: 'NOT_ZERO_DIMENSIONAL',
      dimension,
    });
  });

  it('finds nothing where the equations contradict each other', () => {
    expect(idealOf('QQ[x,y]', 'x^2+y^2-1', 'x^2+y^2-1-1/10^40').solve()).toEqual([]);
    expect(new CoCoAIdeal().solve()).toEqual([]);
  });
});

describe('standard systems', () => {
  it.each([
    ['cyclic5', 70, 10],
    ['cyclic6', 156, 24],
    ['katsura8', 256, 84],
  ])('%s has %i solutions, %i of them real', (name, degree, real) => {
    const ideal = standardIdeal(name);
    const solutions = ideal.solve();
    expect(countSolutions(solutions)).toEqual({ degree, distinct: degree, real });
    expect(largestResidual(ideal, solutions)).toBeLessThan(1e-12);
  });

  // With more equations than unknowns there is only the exact route.
  it.each([
    ['katsura6', 'x2*(x1+2*x2+2*x3+2*x4+2*x5+2*x6+2*x7-1)'],
    ['cyclic5', 'x2*(x1+x2+x3+x4+x5)'],
  ])('%s gives the same doubles by both routes', (name, consequence) => {
    expect(standardIdeal(name, consequence).solve()).toEqual(standardIdeal(name).solve());
  });

  it('does not depend on the seed, the threads or the ordering', async () => {
    const solutions = standardIdeal('katsura5').solve({ seed: 1, threads: 1 });
    expect(await standardIdeal('katsura5').solveAsync({ seed: 2, threads: 3 })).toEqual(solutions);
    const lex = standardIdeal('katsura5').fglm('Lex');
    expect(lex.solve()).toEqual(solutions);
    expect(new CoCoAIdeal(lex.gens).solve()).toEqual(solutions);
    expect(CoCoAIdeal.fromJSON(lex.toJSON()).solve()).toEqual(solutions);
  });
});

describe('hard roots', () => {
  it("gives the roots of Wilkinson's polynomial exactly, and in order", () => {
    const roots = idealOf(
      'QQ[x]',
      product(60, (k) => `x-${k}`),
    ).solve();
    expect(roots.map(({ re }) => re[0])).toEqual(Array.from({ length: 60 }, (_, k) => k + 1));
  });

  it.each([20, 40, 100, 1000])('tells real from complex roots that are 1e-%i apart', (digits) => {
    for (const second of ['y-x', 'y^2-x']) {
      const count = (sign: string) =>
        countSolutions(idealOf('QQ[x,y]', `(x-1)^2 ${sign} 1/10^${2 * digits}`, second).solve());
      const degree = second === 'y-x' ? 2 : 4;
      expect(count('-')).toEqual({ degree, distinct: degree, real: degree });
      expect(count('+')).toEqual({ degree, distinct: degree, real: 0 });
    }
  });

  it('keeps the digits of a tiny imaginary part', () => {
    const solutions = idealOf('QQ[x,y]', '(x-1)^2+1/10^120', 'y^2-4').solve();
    expect(solutions.map(({ im }) => im[0])).toEqual([-1e-60, 1e-60, -1e-60, 1e-60]);
  });

  it('separates nested clusters', () => {
    const cluster = product(8, (k) => `x-1-1/10^${30 * k}`);
    expectSolutions(
      idealOf('QQ[x,y]', cluster, 'y-x+1').solve(),
      Array.from({ length: 8 }, (_, k) => ({ re: [1, Number(`1e-${30 * (k + 1)}`)] })),
    );
  });

  it("separates the two close roots of Mignotte's polynomial", () => {
    const solutions = idealOf('QQ[x,y]', 'x^20-2*(10^10*x-1)^2', 'y-10^10*x+1').solve();
    expect(countSolutions(solutions)).toEqual({ degree: 20, distinct: 20, real: 4 });
    expectSolutions(
      solutions.filter(({ re }) => Math.abs(re[1]) < 1e-50),
      [-1, 1].map((sign) => ({ re: [1e-10, sign * 1e-100 * Math.SQRT1_2] })),
    );
  });

  it('tells 0 from tiny, also within one unknown', () => {
    for (const digits of [20, 50, 70, 200]) {
      const tiny = Number(`1e-${digits}`);
      const ideal = idealOf('QQ[x,y]', 'x^2-2-y', `y*(y-1/10^${digits})*(y-2)`);
      const expected = [0, tiny, 2].flatMap((y) =>
        [-1, 1].map((sign) => ({ re: [sign * Math.sqrt(2 + y), y] })),
      );
      expectSolutions(ideal.solve(), expected);
      expectSolutions(ideal.solve({ certify: true }), expected);
    }
  });

  it('does not take a tiny coordinate of a well-conditioned solution for 0', () => {
    for (const digits of [30, 55, 60, 120]) {
      const ideal = idealOf(
        'QQ[x,y]',
        `x^2+y-2-1/10^${digits}`,
        `y^2+y+x^2-2-1/10^${digits}-(y-1/10^${digits})*3-1/10^${2 * digits}`,
      );
      const ys = ideal.solve().map(({ re }) => re[1]);
      expect(ys.filter((y) => y < 1)).toEqual([1, 1].map(() => Number(`1e-${digits}`)));
    }
  });

  it('gives every 0 of many', () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    const ideal = idealOf(`QQ[${names.join(',')}]`, ...names.map((name) => `3*${name}^2-${name}`));
    expect(ideal.solve().map(({ re }) => re)).toEqual(
      Array.from({ length: 64 }, (_, k) => names.map((_, i) => ((k >> (5 - i)) & 1) / 3)),
    );
  });

  it('spans the range of doubles', () => {
    expectSolutions(
      idealOf('QQ[x,y]', '(x-10^300)*(x+1)', '(y-1/10^300)*(x*y-1)')
        .solve()
        .filter(({ re }) => re[0] < 0 || re[1] > 0),
      [{ re: [1e300, 1e-300], multiplicity: 2 }, { re: [-1, 1e-300] }, { re: [-1, -1] }],
    );
  });

  it('counts a point whose ideal no single polynomial generates', () => {
    const fat = idealOf('QQ[x,y,z]', 'x^2-2', 'y-x', 'z').mpower(3);
    const expected = [-Math.SQRT2, Math.SQRT2].map((x) => ({ re: [x, x, 0], multiplicity: 10 }));
    expectSolutions(fat.solve(), expected);
    expectSolutions(fat.solve({ certify: true }), expected);
  });

  it('is not misled by points whose mean and variance hide them', () => {
    expect(countSolutions(idealOf('QQ[x,y,z]', 'x^3-1', 'y^2', 'z^2').solve())).toEqual({
      degree: 12,
      distinct: 3,
      real: 1,
    });
  });

  it('solves a large linear system', () => {
    const rows = Array.from(
      { length: 120 },
      (_, k) => `x[${k + 1}]-${k === 0 ? 0 : `x[${k}]`}-1/2`,
    );
    const [{ re }] = idealOf('QQ[x[1..120]]', ...rows).solve();
    expect(re).toEqual(rows.map((_, k) => (k + 1) / 2));
  });
});

describe('options', () => {
  it('real keeps the real solutions, even if the others are beyond doubles', () => {
    expectSolutions(idealOf('QQ[x]', '(x^2+10^800)*(x-3)').solve({ real: true }), [{ re: [3] }]);
  });

  it('digits gives decimal text by either route', () => {
    const root = '1.4142135623730950488016887242096980785696718753769';
    for (const ideal of [
      idealOf('QQ[x,y]', 'x^2-2', 'y^2+2'),
      idealOf('QQ[x,y]', '(x^2-2)^2', 'y^2+2'),
    ]) {
      expect(ideal.solve({ digits: 50 })[3].decimal).toEqual({ re: [root, '0'], im: ['0', root] });
    }
  });

  it.each([
    ['x-2*10^400', '2.00e+400', Infinity],
    ['10^400*x-2', '2.00e-400', 0],
    ['10^320*x-2', '2.00e-320', 2e-320],
  ])('%s needs digits', (poly, text, double) => {
    const ideal = idealOf('QQ[x]', poly);
    expect(failure(() => ideal.solve())).toMatchObject({ code: 'NUMERICAL' });
    expect(ideal.solve({ digits: 3 })).toMatchObject([{ re: [double], decimal: { re: [text] } }]);
  });

  it.each([{ real: 1 }, { digits: 0 }, { digits: 1.5 }, { digits: NaN }, { reel: true }, null])(
    'refuses %o',
    (options) => {
      expect(failure(() => idealOf('QQ[x]', 'x').solve(options as never))).toMatchObject({
        code: 'INVALID_ARGUMENT',
      });
    },
  );

  it.each([
    ['ZZ/(7)[x]', /rationalPoints/],
    ['RD[x]', /toExact/],
  ])('tells what to do in %s', (ring, advice) => {
    expect(() => idealOf(ring, 'x^2-2').solve()).toThrow(advice);
  });
});
