import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { katsura } from '../../scripts/bench/systems/index.mjs';
import { BB, CoCoAIdeal, CoCoAPoly, CoCoARing, Toolbox } from '../../src/index.js';
import { expectError, polyIn, ringOf, sample, SINGULAR_RINGS, texts } from '../polys/support.js';
import { runSingular, singularIdeal, splitPolys } from '../support/singular.js';

function expectPolys(polys: readonly CoCoAPoly[], expected: string[]) {
  expect(texts(polys)).toEqual(expected.map((text) => String(polys[0].ring.poly(text))));
}

describe("ApCoCoA's published examples", () => {
  const ideal = new CoCoAIdeal(['x^2', 'xy + y^2'], { ring: 'QQ[x,y],DegLex' });
  const basis = ['xy + y^2', 'x^2', 'y^3', 'xy^2'];

  test('BBasis', async () => {
    for (const method of [undefined, 'StandardBBA', 'MatrixBBA', 'HeuristicBBA'] as const) {
      expectPolys(BB.BBasis(ideal, method), basis);
    }
    expectPolys(await BB.BBasisAsync(ideal, { certify: true }), basis);
    expectPolys(Toolbox.BorderBasisIdeal(ideal).orderIdeal, ['1', 'y', 'x', 'y^2']);
    expectPolys(
      BB.BBasis(['x^2', 'y^2', 'z^2'], 'MatrixBBA'),
      'z^2 y^2 x^2 yz^2 xz^2 y^2z x^2z xy^2 x^2y xyz^2 xy^2z x^2yz'.split(' '),
    );
  });

  test('BBasisForOI', () => {
    expectPolys(BB.BBasisForOI(['x^2', 'xy + y^2'], [1, 'x', 'y', 'y^2']), basis);
  });

  test('an order ideal that no term ordering gives', () => {
    const generators = ['x^2 + xy - 1/2y^2 - x - 1/2y', 'y^3 - y', 'xy^2 - xy'];
    expectPolys(BB.BBasisForOI(generators, [1, 'x', 'y', 'x^2', 'y^2']), [
      generators[0],
      'y^3 - y',
      'xy^2 + x^2 - 1/2y^2 - x - 1/2y',
      'x^2y - 1/2y^2 - 1/2y',
      'x^3 - x',
    ]);
  });

  test('BorderDivAlg', () => {
    const prebasis = ['x^2 + x + 1', 'xy + y', 'y^2 + x + 1'];
    const { quotients, remainder } = BB.BorderDivAlg(
      'x^3y^2 - xy^2 + x^2 + 2',
      [1, 'x', 'y'],
      prebasis,
    );
    expectPolys([...quotients, remainder], ['xy^2 - y^2 + 1', '-y', '2', '-3x - 1']);
  });

  test('Border and Box', () => {
    expectPolys(BB.Border([1, 'x'], { ring: 'QQ[x,y,z]' }), ['z', 'y', 'xz', 'xy', 'x^2']);
    expectPolys(BB.Box([1, 1]), ['1', 'y', 'x', 'xy']);
  });

  test('TransformBBIntoGB', () => {
    const generators = [
      '4x + 5y + 6',
      '2x^2z + 4y^2z + 4yz^2 + 3xy + 25y^2 + 7xz + 2y - 3z',
      'x^2y + 3xyz + xz^2 + 15x^2 + xy + 9yz + 7',
    ];
    const borderBasis = BB.BBasis(new CoCoAIdeal(generators, { ring: 'ZZ/(32003)[x,y,z],DegLex' }));
    const groebnerBasis = BB.TransformBBIntoGB(borderBasis);
    expectPolys(groebnerBasis, [
      'x + 8002y - 16000',
      'y^2z - 5614yz^2 + 6179y^2 - 2246yz - 4492y - 3370z',
      'y^3 + 12128yz^2 + 2045y^2 - 10508yz + 10240z^2 + 3337y - 8088z - 11495',
      'z^4 - 928yz^2 + 15802z^3 - 8546y^2 - 13286yz - 15491z^2 - 13314y + 5553z - 11227',
      'yz^3 - 9667yz^2 + 11342z^3 + 6752y^2 + 8104yz - 15091z^2 - 950y - 15081z + 885',
    ]);
    expect(BB.TransformGBIntoBB(groebnerBasis)).toEqual(borderBasis);
  });
});

describe('on random zero-dimensional ideals', () => {
  const cases = SINGULAR_RINGS.flatMap((spec) => {
    const ring = ringOf(spec);
    const small = fc.integer({ min: -3, max: 3 });
    const tail = fc
      .tuple(small, small, small, small)
      .map(([a, b, c, d]) => `${a}x + ${b}y + ${c}z + ${d}`);
    return sample(fc.tuple(tail, tail, tail), 3).map((tails) => {
      const heads = ['(x + y)^2', '(y - z)^2', 'z^3 + xy'];
      return {
        spec,
        ring,
        ideal: new CoCoAIdeal(
          heads.map((head, i) => `${head} + ${tails[i]}`),
          { ring },
        ),
      };
    });
  });

  test('the order ideal and the normal forms of the border are those of Singular', () => {
    const bases = cases.map(({ ideal }) => ideal.borderBasis());
    const results = runSingular(
      cases.map(({ spec, ideal }) => ({
        ring: spec,
        script: `ideal g = std(${singularIdeal(ideal.gens)}); ideal o = kbase(g); emit(sort(o)[1]);
          ideal b = sort(simplify(NF(o * maxideal(1), std(ideal(0))), 6))[1];
          for (int k = 1; k <= ncols(b); k++) { emit(b[k] - reduce(b[k], g)); }`,
      })),
    );
    bases.forEach(({ basis, orderIdeal }, i) => {
      expectPolys(orderIdeal, splitPolys(results[i][0]));
      expectPolys(
        basis,
        results[i].slice(1).filter((text) => text !== '0'),
      );
    });
  });

  test('a box supports a basis exactly where Singular finds its terms independent', () => {
    const boxes = cases.map(({ ring }, i) =>
      BB.Box(
        [
          [2, 1, 1],
          [0, 2, 3],
          [0, 0, 11],
        ][i % 3],
        { ring },
      ),
    );
    const ranks = runSingular(
      cases.map(({ spec, ideal }, i) => ({
        ring: spec,
        script: `ideal g = std(${singularIdeal(ideal.gens)});
          emit(rank(coeffs(reduce(${singularIdeal(boxes[i])}, g), kbase(g))));`,
      })),
    ).map(([rank]) => Number(rank));
    expect(ranks.filter((rank) => rank === 12).length).toBeGreaterThan(20);
    expect(ranks.filter((rank) => rank < 12).length).toBeGreaterThan(3);
    cases.forEach(({ ideal }, i) => {
      if (ranks[i] < 12) {
        expectError(() => BB.BBasisForOI(ideal, boxes[i]), 'INVALID_ARGUMENT', 'lies in the ideal');
        return;
      }
      const basis = BB.BBasisForOI(ideal, boxes[i].toReversed());
      expect(basis.map((poly) => ideal.isElem(poly))).toEqual(basis.map(() => true));
      expect(BB.Border(boxes[i]).map((term, k) => basis[k].coefficient(term).toNumber())).toEqual(
        basis.map(() => 1),
      );
      expect(BB.IsBBasis(basis, boxes[i])).toBe(true);
    });
  });

  test('the division adds up, and leaves the normal form', () => {
    for (const { ring, ideal } of cases.filter((_, i) => i % 3 === 0)) {
      const { basis, orderIdeal } = ideal.borderBasis();
      const scaled = CoCoAPoly.times(basis.toReversed(), 3);
      for (const f of sample(polyIn(ring, 4, 3), 2)) {
        const { quotients, remainder } = BB.BorderDivAlg(f, orderIdeal, scaled);
        expect(quotients.reduce((sum, q, k) => sum.plus(q.mtimes(scaled[k])), remainder)).toEqual(
          f,
        );
        expect(remainder).toEqual(ideal.normalForm(f));
      }
    }
  });

  test('IsBBasis says whether the multiplication matrices commute', () => {
    const answers = new Set<boolean>();
    for (const [i, { ideal }] of cases.filter((_, i) => i % 3 === 1).entries()) {
      const { basis, orderIdeal } = ideal.borderBasis();
      const prebasis = basis.with(i % basis.length, basis[i % basis.length].plus(i % 3));
      const [x, y, z] = [1, 2, 3].map((k) => BB.MultMat(k, orderIdeal, prebasis));
      const commute = [
        [x, y],
        [x, z],
        [y, z],
      ].every(([a, b]) => String(CoCoAPoly.mtimes(a, b)) === String(CoCoAPoly.mtimes(b, a)));
      expect(BB.IsBBasis(prebasis, orderIdeal)).toBe(commute);
      answers.add(commute);
    }
    expect(answers.size).toBe(2);
  });
});

test('the powers of one unknown of katsura5 give its Lex basis', () => {
  const { indets, polys } = katsura(5);
  const ideal = new CoCoAIdeal(polys, { ring: new CoCoARing({ indets }) });
  const powers = Array.from({ length: ideal.degree() }, (_, k) => `${indets.at(-1)}^${k}`);
  const basis = BB.BBasisForOI(ideal, powers);
  const lex = new CoCoAIdeal(polys, { ring: new CoCoARing({ indets, ordering: 'Lex' }) });
  expect(texts(basis)).toEqual(
    expect.arrayContaining(lex.groebnerBasis().map((g) => String(ideal.ring.poly(g)))),
  );
});

describe('edge cases', () => {
  test('the unit ideal has the empty order ideal', () => {
    const { basis, orderIdeal } = new CoCoAIdeal(['x', 'x - 1']).borderBasis();
    expect([texts(basis), orderIdeal]).toEqual([['1'], []]);
    expect([texts(BB.BBasisForOI(['x', 'x - 1'], [])), texts(BB.Border([]))]).toEqual([
      ['1'],
      ['1'],
    ]);
    expect([BB.IsOrderIdeal([]), BB.IsBBasis([1], [])]).toEqual([true, true]);
    expect(String(BB.BorderDivAlg('x + 1', [], [2]).quotients)).toBe('1/2*x + 1/2');
  });

  test('MultMat keeps the order given, and takes doubles', () => {
    expect(BB.MultMat('x', ['x', 1], ['2x^2 - 3x + 1']).map(texts)).toEqual([
      ['3/2', '1'],
      ['-1/2', '0'],
    ]);
    expect(BB.MultMat(1, [1], ['2x - 1'], { ring: 'RD[x]' }).map(texts)).toEqual([['0.5']]);
    for (const k of [0, 2, 1.5]) {
      expectError(() => BB.MultMat(k, [1], ['x']), 'INVALID_ARGUMENT', 'from 1 to 1');
    }
  });

  test.each([
    [['x'], "'x' lacks its divisor '1'"],
    [[1, 'x', 'xy'], "'x*y' lacks its divisor 'y'"],
    [[1, 'x', 'x'], 'comes twice'],
    [[1, '2x'], 'not a monomial'],
    [[1, 'x + 1'], 'not a monomial'],
    [[0], 'not a monomial'],
  ])('%j is no order ideal', (terms, message) => {
    expect(BB.IsOrderIdeal(terms)).toBe(false);
    expectError(() => BB.Border(terms), 'INVALID_ARGUMENT', message);
  });

  test.each([
    [['x'], "no polynomial has the border term 'y'"],
    [['x', 'y', 'x + 1'], "two polynomials have the border term 'x'"],
    [['x + y', 'y'], 'polynomial 1 has more than one'],
    [['x', 'y^2'], "polynomial 2 has the term 'y^2'"],
    [['x', 'y', '0'], 'polynomial 3 has no border term'],
  ])('%j is no prebasis', (polys, message) => {
    const options = { ring: 'Q[x,y]' };
    expect(BB.IsBBasis(polys, [1], options)).toBe(false);
    expectError(() => BB.BorderDivAlg('x', [1], polys, options), 'INVALID_ARGUMENT', message);
  });

  test('other refusals', async () => {
    await expect(BB.BBasisAsync(['xy', 'xz'])).rejects.toMatchObject({
      code: 'NOT_ZERO_DIMENSIONAL',
      dimension: 2,
    });
    expectError(() => BB.BBasisForOI(['x^2'], [1, 'y']), 'NOT_ZERO_DIMENSIONAL', 'dimension 1');
    expectError(() => BB.BBasisForOI(['x^2'], [1]), 'INVALID_ARGUMENT', 'degree 2');
    expectError(() => BB.BBasis(['x'], 'Matrix' as never), 'INVALID_ARGUMENT', "'MatrixBBA'");
    expectError(
      () => BB.BBasis([new CoCoAPoly('x', { ring: 'RD[x]' })]),
      'INVALID_ARGUMENT',
      'toExact',
    );
    expectError(() => BB.Box([1, -1]), 'INVALID_ARGUMENT', 'not negative');
    expectError(() => BB.Box([1], { ring: 'Q[x,y]' }), 'INVALID_ARGUMENT', '2 exponents');
    expectError(() => BB.Box([1e5, 1e15]), 'LIMIT', 'order ideal');
    expectError(() => BB.BBasis(['x^100000', 'y^100000']), 'LIMIT', /\d/);
    expectError(() => BB.MultMat(1, BB.Box([3000]), ['x^3001']), 'LIMIT', '3000 rows');
    const endless = ['x^2000000000', [1], ['x - 1'], { timeoutMs: 50 }] as const;
    expectError(() => BB.BorderDivAlg(...endless), 'TIMEOUT', 'time');
  });
});
