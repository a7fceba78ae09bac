import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { CoCoAPoly, CoCoARing } from '../../src/index.js';
import { expectError, texts } from './support.js';

describe('a ring', () => {
  test('is Q[x[1]] by default', () => {
    const ring = new CoCoARing();
    expect(ring.get('typ', 'ORDER', 'Noindets', 'Indets')).toEqual(['Q', 0, 1, ['x[1]']]);
    expect(texts([ring.one(), ring.zero(), ...ring.indeterminates()])).toEqual(['1', '0', 'x[1]']);
  });

  test.each([
    ['Q[x[1..3]]', 'QQ[x[1],x[2],x[3]]'],
    [' ZZ/(32003) [x, y, z], deglex ', 'ZZ/(32003)[x,y,z],DegLex'],
    ['Z/7[a[1,2],b]', 'ZZ/(7)[a[1,2],b]'],
    ['GF(2)[t],Lex', 'ZZ/(2)[t],Lex'],
    ['RF[θ,x_1]', 'RD[θ,x_1]'],
    ['CD[x,y],Mat([[1, 2], [0, -1]])', 'CD[x,y],Mat([[1,2],[0,-1]])'],
    ['QQ[x,y],Mat([[1,0],[0,1]])', 'QQ[x,y],Lex'],
    ['ZZ/(9223372036854775783)[x]', 'ZZ/(9223372036854775783)[x]'],
  ])('reads %s', (text, printed) => {
    const ring = new CoCoARing(text);
    expect([String(ring), inspect(ring), ring.get('String')]).toEqual([printed, printed, printed]);
    expect(new CoCoARing(printed).eq(ring)).toBe(true);
  });

  test.each([
    ['DegRevLex', '[[1,1,1],[0,0,-1],[0,-1,0]]'],
    ['DegLex', '[[1,1,1],[1,0,0],[0,1,0]]'],
    ['Lex', '[[1,0,0],[0,1,0],[0,0,1]]'],
    ['RevLex', '[[0,0,-1],[0,-1,0],[-1,0,0]]'],
  ] as const)('gives %s as a matrix that sorts alike', (ordering, matrix) => {
    const ring = new CoCoARing({ noindets: 3, ordering });
    expect(JSON.stringify(ring.get('Ordering'))).toBe(matrix);
    expect(new CoCoARing({ noindets: 3, ordering: ring.ordering }).eq(ring)).toBe(true);
    const doubled = ring.ordering.map((row) => row.map((weight) => 2 * weight));
    const text = '(x[1] + x[2] + x[3] + 1)^3';
    expect(String(new CoCoARing({ noindets: 3, ordering: doubled }).poly(text))).toBe(
      String(ring.poly(text)),
    );
  });

  test('differs by field, names and ordering', () => {
    const rings = ['Q[x,y]', 'Q[y,x]', 'Q[x,y],Lex', 'Z/7[x,y]', 'Z/5[x,y]', 'RD[x,y]'];
    for (const a of rings) {
      for (const b of rings) {
        const [left, right] = [new CoCoARing(a), new CoCoARing(b)];
        expect([left.eq(right), left.ne(right), left.neq(right)]).toEqual([
          a === b,
          a !== b,
          a !== b,
        ]);
      }
    }
    expect(new CoCoARing('Q[x],Lex').eq(new CoCoARing('Q[x]'))).toBe(true);
  });

  test('computes modulo the largest prime below 2^63', () => {
    const prime = 2n ** 63n - 25n;
    const ring = new CoCoARing({ typ: 'Z', order: prime, indets: ['x'] });
    expect(ring.order).toBe(prime);
    expect(String(ring.poly('x/2'))).toBe(`-${(prime - 1n) / 2n}*x`);
    expect(String(ring.poly(`(${prime - 1n}x + 2^63)^2`))).toBe('x^2 - 50*x + 625');
  });

  test('cannot be changed', () => {
    const indets = ['x', 'y'];
    const ring = new CoCoARing({ indets });
    indets[0] = 'z';
    expect(String(ring.poly('x'))).toBe('x');
    expect(() => (ring.indets as string[]).push('z')).toThrow(TypeError);
    expect(() => Object.assign(ring.one(), { ring: new CoCoARing() })).toThrow(TypeError);
  });

  test.each([
    [{ typ: 'Z' }, 'INVALID_ARGUMENT', 'prime order'],
    [{ order: 91 }, 'INVALID_ARGUMENT', 'not 91'],
    [{ order: -7 }, 'INVALID_ARGUMENT', 'prime'],
    [{ order: 2 ** 61 }, 'INVALID_ARGUMENT', 'bigint'],
    [{ order: 2n ** 64n - 59n }, 'INVALID_ARGUMENT', 'below 2^63'],
    [{ typ: 'RD', order: 7 }, 'INVALID_ARGUMENT', 'characteristic 0'],
    [{ indets: [] }, 'INVALID_ARGUMENT', 'at least 1'],
    [{ indets: 'xy' }, 'INVALID_ARGUMENT', 'list of names'],
    [{ indets: ['x', 'x'] }, 'INVALID_ARGUMENT', 'twice'],
    [{ indets: ['a b'] }, 'INVALID_ARGUMENT', 'cannot name'],
    [{ indets: ['2x'] }, 'INVALID_ARGUMENT', 'cannot name'],
    [{ indets: ['x+y'] }, 'INVALID_ARGUMENT', 'cannot name'],
    [{ indets: [''] }, 'INVALID_ARGUMENT', 'cannot name'],
    [{ typ: 'CD', indets: ['i', 'j', 'I', 'J'] }, 'INVALID_ARGUMENT', 'imaginary unit'],
    [{ indets: ['x'], noindets: 2 }, 'INVALID_ARGUMENT', 'noindets is 2'],
    [{ noindets: NaN }, 'INVALID_ARGUMENT', 'whole number'],
    [{ noindets: 1e9 }, 'LIMIT', '10000'],
    [{ indets: ['x'.repeat(201)] }, 'LIMIT', '200 bytes'],
    [{ indet: ['x'] }, 'INVALID_ARGUMENT', "Did you mean 'indets'"],
    [{ ordering: 'DegRevLx' }, 'INVALID_ARGUMENT', "Did you mean 'DegRevLex'"],
    [{ noindets: 2, ordering: [[1, 1]] }, 'INVALID_ARGUMENT', 'rank'],
    [{ noindets: 2, ordering: [[1], [1]] }, 'INVALID_ARGUMENT', 'one column per'],
    [{ ordering: [[0.5]] }, 'INVALID_ARGUMENT', 'whole numbers'],
    [{ ordering: [[2 ** 31]] }, 'LIMIT', '2^31'],
    ['Q', 'PARSE', 'in [ ]'],
    ['K[x]', 'PARSE', 'field'],
    ['Q[x]Lex', 'PARSE', 'comma'],
    ['Q[x],Mat([[1)', 'PARSE', 'Mat('],
    ['Q[x[1..999999999999]]', 'LIMIT', '10000'],
    [null, 'INVALID_ARGUMENT', 'object'],
  ] as const)('refuses %o', (description, code, message) => {
    expectError(() => new CoCoARing(description as never), code, message);
  });
});

describe('mixing rings', () => {
  const of = (text: string, ring?: string) => new CoCoAPoly(text, { ring });

  test.each([
    [of('x^2-1'), of('y+x'), 'QQ[x,y]'],
    [of('x10'), of('x2'), 'QQ[x2,x10]'],
    [of('x'), of('y', 'Z/7[y,x],Lex'), 'ZZ/(7)[y,x],Lex'],
    [of('x+y'), of('y', 'Q[y,x]'), 'QQ[y,x]'],
    [of('z'), of('y', 'Q[y,x]'), 'QQ[x,y,z]'],
    [new CoCoAPoly(3), of('y'), 'QQ[y]'],
    [new CoCoAPoly(3), of('y', 'Z/7[y]'), 'ZZ/(7)[y]'],
    [of('x[1]'), of('y'), 'QQ[x[1],y]'],
    [of('x'), of('y', 'RD[x,y]'), 'RD[x,y]'],
    [of('x', 'Q[x,y],Lex'), of('y', 'RD[x,y],Lex'), 'RD[x,y],Lex'],
    [of('x', 'CD[x,y]'), of('y', 'RD[x,y]'), 'CD[x,y]'],
  ])('%s and %s meet in %s, either way round', (a, b, ring) => {
    expect([a.plus(b).ring, b.plus(a).ring].map(String)).toEqual([ring, ring]);
    expect(a.plus(b).minus(b).eq(a)).toBe(true);
  });

  test.each([
    [of('x', 'Q[x,y],Lex'), of('x', 'Q[x,y],DegLex')],
    [of('x', 'Z/5[x]'), of('x', 'Z/7[x]')],
    [of('x', 'Z/5[x]'), of('x', 'RD[x]')],
    [of('x', 'Z/5[x]'), of('x+0y')],
    [of('x', 'Z/5[x]'), 'y'],
  ])('%s and %s do not', (a, b) => {
    expectError(() => a.plus(b), 'RING_MISMATCH', /do not merge|Unknown variable 'y'/);
    expect([a.eq(b), a.ne(b), a.approxeq(b)]).toEqual([false, true, false]);
  });

  test('texts and numbers are read beside the other operand', () => {
    expect(String(of('x', 'Z/7[x]').plus('1/2').plus(0.25))).toBe('x - 1');
    expect(String(of('2*theta').plus('theta + y'))).toBe('3*theta + y');
    expect(String(of('x').mtimes({ re: 1, im: -2 }))).toBe('(1 - 2*i)*x');
    expectError(() => of('x').plus('x +'), 'PARSE', 'missing');
    expectError(() => of('x+y').plus('2*xy + z'), 'PARSE', "'x*y'");
    expectError(() => of('x', 'Z/7[x]').plus(of('x/7')), 'INVALID_ARGUMENT', 'multiple of 7');
    expectError(() => of('x').plus(undefined as never), 'INVALID_ARGUMENT', 'got undefined');
  });

  test('ring.poly converts by name from any ring', () => {
    const p = of('x + 6y^2', 'Z/7[x,y,z],Lex');
    expect(String(new CoCoARing('Q[y,x]').poly(p))).toBe('-y^2 + x');
    expectError(() => new CoCoARing('Q[x]').poly(p), 'RING_MISMATCH', 'indeterminate y');
    expectError(() => new CoCoARing('Z/5[x,y]').poly(p), 'RING_MISMATCH', 'modulo 5');
  });
});
