import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packedOf, wrapCheckedPoly } from '../../src/algebra/internal.js';
import { CoCoAPoly, CoCoARing } from '../../src/index.js';
import { expectError, SEED, texts } from './support.js';

const R = new CoCoARing('Q[x,y]');

describe('construction', () => {
  test('the published calls', () => {
    const ring = new CoCoARing({ typ: 'Q', indets: ['x', 'y'], ordering: 'DegRevLex' });
    const p1 = new CoCoAPoly({
      ring,
      terms: [
        [1, 1, 2],
        [1, 2, 1],
        [1, 1, 1],
      ],
    });
    const p2 = new CoCoAPoly({
      ring,
      terms: [
        [1, 1, 2],
        [1, 0, 0],
        [1, 0, 1],
      ],
    });
    expect(inspect([p1.plus(p2)])).toBe('[ x^2*y + 2*x*y^2 + x*y + y + 1 ]');
    expect(p1.get('Ring', 'terms')).toEqual([
      ring,
      [
        [1, 2, 1],
        [1, 1, 2],
        [1, 1, 1],
      ],
    ]);
  });

  test('without a text', () => {
    expect(new CoCoAPoly().get('Terms', 'String')).toEqual([[[0, 0]], '0']);
    expect(String(new CoCoAPoly(-2.5).ring)).toBe('QQ[x[1]]');
    expect(String(new CoCoAPoly(10n ** 30n))).toBe(`1${'0'.repeat(30)}`);
    expect(
      texts((['One', 'Zero', []] as const).map((terms) => new CoCoAPoly({ ring: R, terms }))),
    ).toEqual(['1', '0', '0']);
    const terms = [
      ['22/7', 1, 0],
      [1n, 1, 0],
      [0, 5, 5],
    ];
    expect(String(new CoCoAPoly({ ring: 'Q[x,y]', terms }))).toBe('29/7*x');
  });

  test('complex terms take two columns', () => {
    const p = new CoCoAPoly({
      ring: 'CD[x]',
      terms: [
        [{ re: 1, im: -2 }, 3],
        [4, 0],
      ],
    });
    expect(p.terms).toEqual([
      [1, -2, 3],
      [4, 0, 0],
    ]);
    expect(new CoCoAPoly({ ring: p.ring, terms: p.terms }).eq(p)).toBe(true);
  });

  test('deep equality sees the terms', () => {
    expect(R.poly('x + y')).toEqual(new CoCoAPoly('y + x'));
    expect(R.poly('x + y')).not.toEqual(R.poly('x - y'));
  });

  test.each([
    [[[1, 2]], 'INVALID_ARGUMENT', 'needs 3 entries'],
    [[1, 2, 3], 'INVALID_ARGUMENT', 'needs 3 entries'],
    [[[1, -1, 0]], 'INVALID_ARGUMENT', 'whole numbers'],
    [[[1, 0.5, 0]], 'INVALID_ARGUMENT', 'whole numbers'],
    [[[1, 2 ** 32, 0]], 'LIMIT', '2^31'],
    [[[1, 1e300, 0]], 'LIMIT', '2^31'],
    [[[NaN, 0, 0]], 'INVALID_ARGUMENT', 'finite'],
    [[['x', 0, 0]], 'INVALID_ARGUMENT', 'constant'],
    [[[null, 0, 0]], 'INVALID_ARGUMENT', 'coefficient must be'],
    [[[{ re: 0, im: 1 }, 0, 0]], 'INVALID_ARGUMENT', 'imaginary'],
    ['Two', 'INVALID_ARGUMENT', 'One, Zero'],
  ] as const)('refuses the terms %j', (terms, code, message) => {
    expectError(() => new CoCoAPoly({ ring: R, terms: terms as never }), code, message);
  });

  test('refuses an unknown keyword', () => {
    expectError(() => R.one().get('Trms'), 'INVALID_ARGUMENT', "Did you mean 'Terms'");
  });
});

describe('doubles', () => {
  test.each([
    [1 / 3, '1/3'],
    [-0.1, '-1/10'],
    [123456 / 999983, '123456/999983'],
    [1e6 + 1 / 7, '7000001/7'],
    [0.1 + 0.2, '7500000000000001/25000000000000000'],
    [1e-7, '1/10000000'],
    [1e23, `1${'0'.repeat(23)}`],
    [2 ** 70, String(2n ** 70n)],
    [-0, '0'],
  ])('%d is %s', (value, text) => {
    expect(String(R.poly(value))).toBe(text);
  });

  test('convert back to themselves', () => {
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(doubles, (value) => R.poly(value).toNumber() === value),
      { seed: SEED, numRuns: 2000 },
    );
  });

  test('every fraction with a denominator up to a million is recognised', () => {
    const parts = [fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 1, max: 1e6 })] as const;
    fc.assert(
      fc.property(...parts, (p, q) => R.poly(p / q).eq(`${p}/${q}`)),
      { seed: SEED, numRuns: 1000 },
    );
  });

  test('fractions round as JavaScript rounds decimal text', () => {
    const decimals = fc
      .tuple(fc.bigInt(1n, 10n ** 30n), fc.integer({ min: -360, max: 300 }))
      .map((parts) => parts.join('e'));
    const ties = [
      '9007199254740993',
      '9007199254740995',
      '2.4703282292062327e-324',
      '2.4703282292062328e-324',
    ];
    fc.assert(
      fc.property(decimals, (text) => R.poly(text).toNumber() === Number(text)),
      {
        seed: SEED,
        numRuns: 2000,
        examples: ties.map((text): [string] => [text]),
      },
    );
  });

  test('toExact', () => {
    const p = new CoCoAPoly('0.33333333x + 1e-9y - 2.5', { ring: 'RD[x,y],Lex' });
    expect(String(p.toExact())).toBe('33333333/100000000*x + 1/1000000000*y - 5/2');
    expect(p.toExact(1e-6).toJSON()).toMatchObject({ ring: 'QQ[x,y],Lex', text: '1/3*x - 5/2' });
    expect(String(new CoCoAPoly(Math.PI, { ring: 'RD[x]' }).toExact(1e-6))).toBe('355/113');
    const complex = new CoCoAPoly('x + 1e-9i', { ring: 'CD[x]' });
    expect(String(complex.toExact(1e-6))).toBe('x');
    expectError(() => complex.toExact(), 'INVALID_ARGUMENT', 'imaginary');
    expectError(() => p.toExact(-1), 'INVALID_ARGUMENT', 'tolerance');
  });

  test('never become infinite in silence', () => {
    const ring = new CoCoARing('RD[x]');
    expectError(() => ring.poly('1e200x + 1').mpower(2), 'NUMERICAL', 'too large');
    expectError(() => ring.poly('1e308x').plus('1e308x'), 'NUMERICAL', 'too large');
    expectError(() => ring.poly(Infinity), 'INVALID_ARGUMENT', 'finite');
    expectError(() => ring.poly('1e400'), 'LIMIT', 'range of doubles');
    expectError(() => ring.poly('1e-400'), 'LIMIT', 'range of doubles');
    expect(ring.poly('1e-200x').mpower(2).isZero()).toBe(true);
  });
});

describe('comparison', () => {
  const relations = ['eq', 'ne', 'gt', 'ge', 'lt', 'le'] as const;
  const holding = (a: CoCoAPoly, b: string) => relations.filter((name) => a[name](b)).join(' ');

  test.each([
    ['x + 1', '1 + x', 'eq ge le'],
    ['y^2', '100x', 'ne gt ge'],
    ['-x', 'y', 'ne gt ge'],
    ['x/3', 'x/2', 'ne lt le'],
    ['x + 1', 'x + 2', 'ne'],
    ['0', '-y', 'ne lt le'],
    ['0', '1', 'ne lt le'],
    ['0', '-1', 'ne gt ge'],
    ['0', '0', 'eq ge le'],
  ])('%s with %s', (a, b, expected) => {
    expect(holding(R.poly(a), b)).toBe(expected);
  });

  test('follows the ring', () => {
    expect(holding(new CoCoAPoly('y^2', { ring: 'Q[x,y],Lex' }), 'x')).toBe('ne lt le');
    expect(holding(new CoCoAPoly('x', { ring: 'Q[x,y],RevLex' }), '1')).toBe('ne lt le');
    expect(holding(new CoCoAPoly('x', { ring: 'Q[x,y],RevLex' }), '0')).toBe('ne gt ge');
    expect(holding(new CoCoAPoly('6x', { ring: 'Z/7[x]' }), 'x')).toBe('ne lt le');
  });

  test.each([
    ['x + 0.0009y', 'x', 'eq ge le'],
    ['x + 0.001y', 'x', 'ne'],
    ['0.0009x^2 + y', 'x', 'ne lt le'],
    ['0.001x^2 + y', 'x', 'ne gt ge'],
    ['1.0005x + 1', 'x', 'ne'],
    ['1.002x', 'x', 'ne gt ge'],
    ['0.0001x', '0', 'eq ge le'],
  ])('%s with %s at the precision 0.001', (a, b, expected) => {
    for (const ring of ['Q[x,y]', 'RD[x,y]', 'CD[x,y]']) {
      const poly = new CoCoAPoly(a, { ring });
      expect(relations.filter((name) => poly[`approx${name}`](b, 0.001)).join(' ')).toBe(expected);
    }
  });

  test('the default precision is 1e-15', () => {
    expect([R.poly('9e-16x').approxeq(0), R.poly('1e-15x').approxeq(0)]).toEqual([true, false]);
    expectError(() => R.one().approxeq(1, NaN), 'INVALID_ARGUMENT', 'precision');
  });
});

describe('parts', () => {
  test('of a polynomial', () => {
    const p = R.poly('x - 2/3x*y^2 + 5');
    expect(
      texts([p.leadingTerm(), p.leadingMonomial(), p.leadingCoefficient(), p.monic()]),
    ).toEqual(['-2/3*x*y^2', 'x*y^2', '-2/3', 'x*y^2 - 3/2*x - 15/2']);
    expect(['x', 1, 'y', 'z'].map((monomial) => p.coefficient(monomial).toNumber())).toEqual([
      1, 5, 0, 0,
    ]);
    expect([p.degree(), p.isZero(), p.isConstant()]).toEqual([3, false, false]);
    expectError(() => p.coefficient('2x'), 'INVALID_ARGUMENT', 'monomial');
    expectError(() => p.toNumber(), 'INVALID_ARGUMENT', 'constant');
    expect(String(new CoCoAPoly('49x + 1', { ring: 'RD[x]' }).monic())).toBe(`x + ${1 / 49}`);
  });

  test('of zero', () => {
    const zero = R.zero();
    expect(texts([zero.leadingTerm(), zero.leadingCoefficient(), zero.monic()])).toEqual([
      '0',
      '0',
      '0',
    ]);
    expect([zero.degree(), zero.isZero(), zero.isConstant()]).toEqual([-1, true, true]);
  });
});

describe('stored forms', () => {
  test('JSON of version 1 opens', () => {
    const stored = JSON.parse(
      readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8'),
    );
    const ring = new CoCoARing({
      order: 7,
      indets: ['x[1]', 'θ'],
      ordering: [
        [1, 2],
        [0, -1],
      ],
    });
    expect(CoCoARing.fromJSON(stored.ring)).toEqual(ring);
    expect(stored.polys.map(CoCoAPoly.fromJSON)).toEqual([
      new CoCoAPoly({
        ring,
        terms: [
          [1, 2, 1],
          [4, 0, 0],
        ],
      }),
      new CoCoAPoly({
        ring: 'Q[x,y],Lex',
        terms: [
          ['-1/3', 1, 0],
          [2n ** 70n, 0, 9],
        ],
      }),
      new CoCoAPoly({
        ring: 'RD[x]',
        terms: [
          [0.1 + 0.2, 1],
          [1e-7, 0],
        ],
      }),
      new CoCoAPoly({
        ring: 'CD[x]',
        terms: [
          [1.5, -2, 1],
          [0, 1, 0],
        ],
      }),
    ]);
  });

  test('damaged JSON is refused', () => {
    const json = R.poly('x').toJSON();
    const refuse = (damaged: unknown, message: string) =>
      expectError(() => CoCoAPoly.fromJSON(damaged), 'INVALID_ARGUMENT', message);
    refuse(null, 'conche.poly');
    refuse(R.toJSON(), 'conche.poly');
    refuse({ ...json, version: 2 }, 'newer release');
    refuse({ ...json, text: 5 }, "'text'");
    refuse({ ...json, ring: undefined }, "'ring'");
    expectError(() => CoCoAPoly.fromJSON(JSON.stringify(json).slice(0, -3)), 'PARSE', 'not JSON');
    expectError(() => CoCoAPoly.fromJSON({ ...json, text: 'z' }), 'PARSE', 'Unknown');
  });

  test('bytes from outside are checked and copied', () => {
    const bytes = packedOf(R.poly('x/2 + y')).slice();
    const copy = wrapCheckedPoly(R, bytes);
    expectError(() => wrapCheckedPoly(R, bytes.subarray(0, -1)), 'INVALID_ARGUMENT', 'damaged');
    bytes[6] = 0;
    expectError(() => wrapCheckedPoly(R, bytes), 'INVALID_ARGUMENT', 'damaged');
    expect(String(copy)).toBe('1/2*x + y');
  });
});
