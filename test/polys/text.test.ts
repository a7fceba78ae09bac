import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { commonRing, formatLines } from '../../src/algebra/internal.js';
import { CoCoAPoly, CoCoARing } from '../../src/index.js';
import { runSingular } from '../support/singular.js';
import { expectError, polyIn, ringOf, sample, SEED, SINGULAR_RINGS } from './support.js';

describe('reading without a ring', () => {
  test.each([
    ['45.4x^2x-x^1y^2+0z+5', '227/5*x^3 - x*y^2 + 5', 'x,y,z'],
    ['7', '7', 'x'],
    ['1/2x', '1/2*x', 'x'],
    ['x/2-y', '1/2*x - y', 'x,y'],
    ['x*y/3*x/5', '1/15*x^2*y', 'x,y'],
    ['2*x+3*y-x', 'x + 3*y', 'x,y'],
    ['x*y-y*x+x*x*x', 'x^3', 'x,y'],
    ['(x - y)^2/3 - 0.25', '1/3*x^2 - 2/3*x*y + 1/3*y^2 - 1/4', 'x,y'],
    ['x.^2.*y - x**3./2', '-1/2*x^3 + x^2*y', 'x,y'],
    ['1.5e-3x + .5 + 2.E2y', '3/2000*x + 200*y + 1/2', 'x,y'],
    ['x^2 = 1 - (y - 2) + x', 'x^2 - x + y - 3', 'x,y'],
    ['x == -y', 'x + y', 'x,y'],
    ['-x^2 - -x * -2 + -2^2', '-x^2 - 2*x - 4', 'x'],
    ['2(x+1)(x-1)x', '2*x^3 - 2*x', 'x'],
    ['10^-2*x + x^(2) + x^{3} + (1/2)^(-1) + 1/2^-2', 'x^3 + x^2 + 1/100*x + 6', 'x'],
    ['x/(2*3) + 0^0 + x^0', '1/6*x + 2', 'x'],
    [
      'x10x2 + x_1y^2 + x[ 01 ]x[1,2]',
      'x_1*y^2 + x2*x10 + x[1,2]*x[1]',
      'x2,x10,x[1,2],x[1],x_1,y',
    ],
    ['theta*x1 + x_{12}', 'theta*x1 + x_12', 'theta,x1,x_12'],
    ['x(1)^2*x(2)', 'x[1]^2*x[2]', 'x[1],x[2]'],
    ['3·x²y¹⁰ − 2×α\u00a0β + x₁ ÷ 10⁻¹ + 1e−1', '3*x^2*y^10 - 2*α*β + 10*x1 + 1/10', 'x,x1,y,α,β'],
    ['\ufeffx\r\n +\ty', 'x + y', 'x,y'],
    ['x^2147483647', 'x^2147483647', 'x'],
  ])('%s', (text, printed, names) => {
    const poly = new CoCoAPoly(text);
    expect([String(poly), poly.ring.indets.join()]).toEqual([printed, names]);
  });

  test.each([
    ['', /missing at the end/],
    ['x + * y', /missing before '\*'[^]*column 5/],
    ['x +\n (y', /never closed[^]*line 2, column 2/],
    ['x)', /closes nothing/],
    ['(x}', /closes nothing/],
    ['()', /missing before/],
    ['x 2', /operator is missing/],
    ['(x+1)2', /operator is missing/],
    ['1 000x', /operator is missing/],
    ['1.2.3', /operator is missing/],
    ['1,5x', /with a point/],
    ['x\0y', /U\+0000/],
    ['x < 1', /'<'/],
    ['x[i]', /index/],
    ['x = y = 1', /one = sign/],
    ['(x = y)', /one = sign/],
    ['1/x', /only by a constant/],
    ['1/(x+1)', /only by a constant/],
    ['x^-1', /negative exponents/],
    ['x/(1-1)', /divides by zero/],
    ['1/0^-1', /divides by zero/],
    ['x^0.5', /whole number/],
    ['x^(1/2)', /whole number/],
    ['x^y', /whole number/],
    ['x^1e3', /whole number/],
    ['x^2^3', /\(a\^b\)\^c or a\^\(b\^c\)/],
    ['x²^3', /\(a\^b\)\^c/],
    ['6/2(1+2)', /a\/\(b\*c\)/],
    ['2*xy + x + y', /'xy', or the product 'x\*y'/],
    ['x1*x2 + x1x2', /'x1\*x2'/],
    ['x + x(2)', /'x\[2\]', or the product 'x\*2'/],
    ['2e-3 + e', /'2\*10\^-3' or '2\*e-3'/],
    ['2e1 + e1', /'2\*10\^1' or '2\*e1'/],
    ['sin(x+1)', /function/],
    ['2*sqrt(2)*x', /function/],
    ['exp(1)x', /function/],
    ['cos x', /function/],
    ['f(x) = x^2', /f\(x\)/],
    ['NaN*x', /not a number/],
    ['x + Inf', /not a number/],
  ])('refuses %j', (text, message) => {
    expectError(() => new CoCoAPoly(text), 'PARSE', message);
  });

  test('an error points at its place in a long text', () => {
    const text = `${'α + '.repeat(100)}# ${'+ y '.repeat(100)}`;
    let lines: string[] = [];
    try {
      new CoCoAPoly(text);
    } catch (error) {
      lines = (error as Error).message.split('\n');
    }
    expect(lines[1]).toBe('At column 401:');
    expect(lines[2][lines[3].indexOf('^')]).toBe('#');
    expect(lines[2].length).toBeLessThan(100);
  });

  test('a list is judged as a whole', () => {
    expect(commonRing(['ab', 'c']).ring.indets).toEqual(['a', 'b', 'c']);
    expect(commonRing(['ab', '2*c']).ring.indets).toEqual(['ab', 'c']);
    expectError(() => commonRing(['a*b', 'ab']), 'PARSE', /^Polynomial 2: .*'a\*b'/);
    expectError(() => commonRing(['2e-3', 'e']), 'PARSE', /^Polynomial 1: /);
  });
});

describe('reading in a ring', () => {
  test.each([
    ['Q[x,y]', '2*xy^2', '2*x*y^2'],
    ['Q[x,y,xy]', 'xy + yx', 'x*y + xy'],
    ['Q[theta,r]', '2rtheta^2', '2*theta^2*r'],
    ['Q[e,x]', '2*e - 3 + 2e2', '2*e + 197'],
    ['Z/65521[x,y]', '65521*x^3+18446744073709551629*x*y-1', '-14883*x*y - 1'],
    ['Z/7[x]', '0.5x + 14x^2 + 7^2 + x^7', 'x^7 - 3*x'],
    ['Z/2[x]', '-x - 1', 'x + 1'],
    ['RD[x]', '0.1x + 0.2x + 5/3', '0.30000000000000004*x + 1.6666666666666667'],
    ['RD[x]', '1e21x^2 + 100000x + 1e-7', '1.0e+21*x^2 + 100000*x + 1.0e-07'],
    ['RD[e]', 'e/10^7', '0.0000001*e'],
    ['CD[x]', '(x + i)^2 + 0.5i', 'x^2 + 2*i*x + (-1 + 0.5*i)'],
    ['CD[i]', '2i - j', '2*i - j'],
  ])('%s: %s', (ring, text, printed) => {
    expect(String(new CoCoARing(ring).poly(text))).toBe(printed);
  });

  test.each([
    ['Q[x,y,a,m]', 'x*a+l*x+m*y', /Unknown variable 'l'[^]*column 5/],
    ['Q[x,y]', 'x2y', /Unknown variable 'x2y'/],
    ['Q[x1,x2]', 'x12', /Unknown variable 'x12'/],
    ['Q[x,y]', 'X', /Unknown variable 'X'/],
    ['Q[x]', '2i', /Unknown variable 'i'/],
    ['Q[a,ab,bc,c]', 'abc', /'a\*bc' or 'ab\*c'/],
    ['Z/7[x]', 'x/14', /by zero modulo 7/],
    ['Z/5[x]', '0.1x', /no value modulo 5/],
  ])('%s refuses %s', (ring, text, message) => {
    expectError(() => new CoCoARing(ring).poly(text), 'PARSE', message);
  });

  test('random expressions have the value that Singular gives them', () => {
    const { sum } = fc.letrec<{ sum: string; factor: string }>((tie) => ({
      factor: fc
        .tuple(
          fc.oneof(
            { maxDepth: 3, depthIdentifier: 'parentheses' },
            fc.constantFrom('x', 'y', 'z', '2', '3', '12345678901234567890123'),
            tie('sum').map((text) => `(${text})`),
          ),
          fc.constantFrom('', '', '^0', '^2', '/11'),
        )
        .map((parts) => parts.join('')),
      sum: fc
        .array(fc.tuple(fc.constantFrom(' + ', ' - ', '*'), tie('factor')), {
          minLength: 1,
          maxLength: 3,
        })
        .map((parts) => `x${parts.flat().join('')}`),
    }));
    const expressions = sample(sum, 40);
    // Singular would divide bare integers with a remainder.
    const typed = expressions.map((text) => text.replace(/(?<![\d^/])\d+/g, 'poly($&)'));
    const script = typed.map((text) => `emit(${text});`).join('\n');
    runSingular(SINGULAR_RINGS.map((ring) => ({ ring, script }))).forEach((lines, i) => {
      const ring = ringOf(SINGULAR_RINGS[i]);
      expect(expressions.map((text) => String(ring.poly(text)).replaceAll(' ', ''))).toEqual(lines);
    });
  });
});

describe('printing', () => {
  test.each([
    'Q[x,y,z]',
    'Q[x,xx,e,e1,x[1],a_very_long_name,θ],Lex',
    'Q[x,y],RevLex',
    'Z/2[x,y]',
    'Z/32003[x,y,z],DegLex',
    'Z/9223372036854775783[x,y],Mat([[1,5],[-1,0]])',
    'RD[x,y]',
    'RD[e,E]',
    'CD[x,y]',
    'CD[i,e]',
  ])('in %s reads back', (description) => {
    const ring = new CoCoARing(description);
    const polys = fc.oneof(polyIn(ring), polyIn(ring, 150, 20), polyIn(ring, 3, 2 ** 31 - 1));
    fc.assert(
      fc.property(polys, (poly) => {
        expect(ring.poly(String(poly)).eq(poly)).toBe(true);
        expect(CoCoAPoly.fromJSON(JSON.stringify(poly)).eq(poly)).toBe(true);
      }),
      { seed: SEED, numRuns: 60 },
    );
  });

  test('is what Singular reads and prints', () => {
    const polys = SINGULAR_RINGS.map((spec) => sample(polyIn(ringOf(spec), 100, 17), 4));
    const results = runSingular(
      SINGULAR_RINGS.map((ring, i) => ({
        ring,
        script: polys[i].map((poly) => `emit(poly(${poly}));`).join('\n'),
      })),
    );
    expect(polys.map((list) => list.map((poly) => String(poly).replaceAll(' ', '')))).toEqual(
      results,
    );
  });

  test('many polynomials as lines', () => {
    const polys = ['Q[x,y]', 'Z/7[t]'].flatMap((ring) => sample(polyIn(new CoCoARing(ring)), 50));
    expect(Buffer.from(formatLines(polys)).toString()).toBe(`${polys.join('\n')}\n`);
    expect(formatLines([])).toHaveLength(0);
  });

  test.each([
    ['Q[x,y]', '-x^10*y/2 + y - 1', '-\\frac{1}{2} x^{10} y + y - 1'],
    ['Q[x]', '0', '0'],
    [
      'Q[x[1,2],theta1,α,v_max]',
      'x[1,2]*theta1*α*v_max',
      'x_{1,2} \\theta_{1} \\alpha v_{\\mathit{max}}',
    ],
    ['Q[a_b_c,d_,größe]', 'a_b_c*d_*größe', 'a_{\\mathit{b\\_c}} \\mathit{d\\_} \\textit{größe}'],
    ['CD[x]', '(1e-7 - 2i)*x - 3i', '(1.0 \\cdot 10^{-7} - 2i) x - 3i'],
  ])('LaTeX in %s', (ring, text, latex) => {
    expect(new CoCoARing(ring).poly(text).get('Latex')).toBe(latex);
  });
});

test('beside a name of several letters, a new word is one name too', () => {
  const poly = new CoCoAPoly('alpha*r');
  expect(String(poly.plus('alpha - gamma'))).toBe('alpha*r + alpha - gamma');
  expect(String(poly.plus('2ralpha'))).toBe('3*alpha*r');
});
