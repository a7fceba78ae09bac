import { describe, expect, it } from 'vitest';
import { CoCoAIdeal, CoCoARing } from '../../src/index.js';
import { RandomInput, ringOf } from '../ideals/random-input.js';
import { runSingular, singularIdeal, splitPolys, type RingSpec } from '../support/singular.js';
import { countSolutions, texts } from './support.js';

const COUNT = 25 * Number(process.env.CONCHE_TEST_EFFORT ?? 1);

/** Zero-dimensional: each unknown has an equation in which its power has the highest degree. */
function randomCase(seed: number, characteristic: number) {
  const random = new RandomInput(seed, { characteristic });
  const { indets } = random.spec;
  // Singular's decompositions take minutes beyond a degree of about 20.
  const squared = indets.length < 4 ? random.below(indets.length + 1) : -1;
  const polys = indets.map((name, i) => {
    const degree = indets.length > 2 ? 2 : 2 + random.below(2);
    const poly = `${name}^${degree}+${random.poly(degree - 1)}`;
    return i === squared ? `(${poly})^2` : poly;
  });
  if (random.below(3) === 0) polys.push(random.pick(['0', polys[0], random.poly(3, 1)]));
  const ideal = new CoCoAIdeal(polys, { ring: random.ring });
  return { random, ideal, input: `ideal i = ${singularIdeal(ideal.gens)};` };
}

function read(ring: CoCoARing, line: string): string[] {
  return texts(splitPolys(line).map((text) => ring.poly(text)));
}

describe.each([0, 2, 7, 32003, 536870909])('in characteristic %i', (characteristic) => {
  const cases = Array.from({ length: COUNT }, (_, seed) => randomCase(seed, characteristic));

  it('fglm agrees with Singular, also with the indeterminates reversed', () => {
    const targets = cases.map(({ random }): RingSpec => {
      const { indets, ordering } = random.spec;
      return {
        characteristic,
        indets: random.pick([indets, indets.toReversed()]),
        ordering: random.pick([ordering, 'Lex']),
      };
    });
    const answers = runSingular(
      cases.map(({ input }, k) => ({
        ring: targets[k],
        script: `${input} emit(monicBasis(i));`,
      })),
    );
    for (const [k, { ideal }] of cases.entries()) {
      const ring = ringOf(targets[k]);
      expect(texts(ideal.fglm(ring, { certify: k % 2 === 0 }).gens), String(ideal)).toEqual(
        read(ring, answers[k][0]),
      );
    }
  });

  it('the quotient basis and the multiplication matrices agree with Singular', () => {
    const factors = cases.map(({ random }) => random.ring.poly(random.poly(4)));
    const answers = runSingular(
      cases.map(({ random, input }, k) => ({
        ring: random.spec,
        script: `${input} ideal g = std(i); ideal b = sort(kbase(g))[1];
          emit(b); emit(reduce(b * poly(${String(factors[k])}), g));`,
      })),
    );
    for (const [k, { ideal }] of cases.entries()) {
      const basis = ideal.quotientBasis();
      const matrix = ideal.multiplicationMatrix(factors[k]);
      const products = basis.map((_, j) =>
        ideal.ring.poly(basis.map((b, i) => `(${String(matrix[i][j])})*${String(b)}`).join('+')),
      );
      expect(texts(basis), String(ideal)).toEqual(read(ideal.ring, answers[k][0]));
      expect(splitPolys(products.join()), String(ideal)).toEqual(read(ideal.ring, answers[k][1]));
    }
  });

  it('the radical and the rational points agree with Singular', () => {
    // primdec.lib can run for minutes in characteristic 2, so this factors each unknown's minimal
    // polynomial. A point's multiplicity is the degree left beside high powers of its linear factors.
    const script = `ideal g = std(i); ideal r = g; list points; list next; int k; int j; int m;
      if (vdim(g) > 0) {
        ideal minimal = finduni(g); ideal factors; points = ideal(0);
        for (k = 1; k <= ncols(minimal); k++) {
          factors = factorize(minimal[k], 1); r = r + product(factors); next = list();
          for (j = 1; j <= size(points); j++) { for (m = 1; m <= ncols(factors); m++) {
            if (deg(factors[m]) == 1) { next = insert(next, points[j] + factors[m]); }
          } }
          points = next;
        }
      }
      emit(monicBasis(r));
      for (j = 1; j <= size(points); j++) {
        r = g;
        for (m = 1; m <= ncols(points[j]); m++) { r = r + reduce(points[j][m]^vdim(g), g); }
        m = vdim(std(r));
        if (m > 0) { emit(string(reduce(unknowns, std(points[j]))) + " " + string(m)); }
      }`;
    const answers = runSingular(
      cases.map(({ random, input }) => ({
        ring: { characteristic, indets: random.spec.indets },
        script: `${input} ideal unknowns = ${random.spec.indets.join()}; ${script}`,
      })),
    );
    for (const [k, { ideal }] of cases.entries()) {
      const [radical, ...points] = answers[k];
      const expected = new CoCoAIdeal(splitPolys(radical), { ring: ideal.ring }).groebnerBasis();
      expect(texts(ideal.radical({ certify: k % 2 === 0 }).gens), String(ideal)).toEqual(
        texts(expected),
      );
      const found = ideal
        .rationalPoints()
        .map(({ point, multiplicity }) => `${point.join()} ${multiplicity}`);
      expect(found.sort(), String(ideal)).toEqual(points.sort());
    }
  });
});

it('solve counts all, distinct and real solutions as Singular does', () => {
  const cases = Array.from({ length: 2 * COUNT }, (_, seed) => randomCase(1000 + seed, 0));
  const script = `ideal g = std(i); emit(vdim(g));
    if (vdim(g) == 0) { emit(0); emit(0); }
    else { g = std(radical(i)); emit(vdim(g)); emit(sturmquery(1, qbase(g), g)); }`;
  const answers = runSingular(
    cases.map(({ random, input }) => ({
      ring: { characteristic: 0, indets: random.spec.indets },
      script: `${input} ${script}`,
    })),
    { libraries: ['primdec.lib', 'rootsmr.lib'] },
  );
  for (const [k, { ideal }] of cases.entries()) {
    const [degree, distinct, real] = answers[k].map(Number);
    expect(countSolutions(ideal.solve()), String(ideal)).toEqual({ degree, distinct, real });
  }
});
