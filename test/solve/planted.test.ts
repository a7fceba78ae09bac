import { describe, expect, it } from 'vitest';
import { CoCoAIdeal } from '../../src/index.js';
import { RandomInput } from '../ideals/random-input.js';
import { expectSolutions, idealOf, texts, type Expected } from './support.js';

const ROUNDS = Number(process.env.CONCHE_TEST_EFFORT ?? 1);
const SEEDS = Array.from({ length: 40 * ROUNDS }, (_, seed) => seed);
const NAMES = ['x', 'y', 'z'];

interface Root {
  re: number;
  im: number;
  multiplicity: number;
}

/** A polynomial in `form` with distinct Gaussian integers as roots. */
function plantRoots(random: RandomInput, form: string, isRadical: boolean) {
  const roots: Root[] = [];
  const factors = new Map<string, number>();
  for (let count = 1 + random.below(3); count > 0; count--) {
    const [re, im] = [random.below(5) - 2, random.pick([0, 0, 1, 3])];
    const factor = im === 0 ? `(${form}-(${re}))` : `((${form}-(${re}))^2+${im * im})`;
    if (factors.has(factor)) continue;
    const multiplicity = isRadical ? 1 : random.pick([1, 1, 2, 3]);
    factors.set(factor, multiplicity);
    roots.push(...(im === 0 ? [0] : [im, -im]).map((part) => ({ re, im: part, multiplicity })));
  }
  return { poly: [...factors].map(([factor, power]) => `${factor}^${power}`).join('*'), roots };
}

/** Equation i is in a sum of multiples of the unknowns up to i, each scaled by a power of 10. */
function plantSystem(seed: number) {
  const random = new RandomInput(seed, { characteristic: 0 });
  const names = NAMES.slice(0, random.pick([1, 2, 2, 2, 3]));
  const isRadical = names.length === 3 || random.below(2) === 0;
  const scales = names.map(() => random.pick([0, 0, 0, 0, 3, -9, 40, -150]));
  const scaled = names.map((name, i) => `${name}*1e${-scales[i]}`);
  const polys: string[] = [];
  let points = [{ re: [] as number[], im: [] as number[], multiplicity: 1 }];
  for (const i of names.keys()) {
    const weights = names.slice(0, i).map(() => random.below(5) - 2);
    const form = [scaled[i], ...weights.map((weight, j) => `(${weight})*${scaled[j]}`)].join('+');
    const { poly, roots } = plantRoots(random, form, isRadical);
    const rest = (values: number[]) =>
      values.reduce((sum, value, j) => sum + weights[j] * value, 0);
    polys.push(i > 0 && random.below(2) === 0 ? `${poly}+${names[i]}*${polys[0]}` : poly);
    points = points.flatMap(({ re, im, multiplicity }) =>
      roots.map((root) => ({
        re: [...re, root.re - rest(re)],
        im: [...im, root.im - rest(im)],
        multiplicity: multiplicity * root.multiplicity,
      })),
    );
  }
  if (random.below(4) === 0) polys.push(`(${polys[0]})*(x+1)`);
  const unscale = (values: number[]) => values.map((value, i) => Number(`${value}e${scales[i]}`));
  const expected: Expected[] = points.map((point) => ({
    ...point,
    re: unscale(point.re),
    im: unscale(point.im),
  }));
  const ring = `QQ[${names.join(',')}],${random.pick(['DegRevLex', 'Lex', 'DegLex'])}`;
  return { ideal: idealOf(ring, ...polys), expected };
}

describe('planted solutions', () => {
  it.each(SEEDS)('of a disguised triangular system, seed %i', (seed) => {
    const { ideal, expected } = plantSystem(seed);
    const options = { seed, certify: seed % 4 === 0 };
    expectSolutions(ideal.solve(options), expected);
    const rational = ideal.rationalPoints(options).map(({ point, multiplicity }) => ({
      re: point.map((value) => value.toNumber()),
      multiplicity,
    }));
    expectSolutions(ideal.solve({ real: true }), rational);
    expect(ideal.radical(options).degree()).toBe(expected.length);
  });

  const fields = [0n, 2n, 3n, 32003n, 2n ** 61n - 1n];
  it.each(SEEDS)('of a product of powers of maximal ideals, seed %i', (seed) => {
    const random = new RandomInput(seed, { characteristic: 0 });
    const prime = fields[seed % fields.length];
    const ring = `${prime === 0n ? 'QQ' : `ZZ/(${prime})`}[x,y]`;
    const planted = new Map<string, number>();
    let ideal = idealOf(ring, '1');
    for (let count = 1 + random.below(4); count > 0; count--) {
      const point = texts(
        [0, 1].map(() => ideal.ring.poly(`${random.below(7) - 3}/${random.pick([1, 5])}`)),
      );
      const power = random.pick([1, 1, 2, 3]);
      if (planted.has(point.join())) continue;
      planted.set(point.join(), (power * (power + 1)) / 2);
      ideal = ideal.mtimes(idealOf(ring, `x-(${point[0]})`, `y-(${point[1]})`).mpower(power));
    }
    const options = { seed, certify: seed % 2 === 0 };
    const found = ideal.rationalPoints(options);
    expect(new Map(found.map(({ point, multiplicity }) => [point.join(), multiplicity]))).toEqual(
      planted,
    );
    expect(found).toHaveLength(planted.size);
    const ofPoints = CoCoAIdeal.ofPoints(
      found.map(({ point }) => point),
      options,
    );
    expect(texts(ideal.radical(options).gens)).toEqual(texts(ofPoints.gens));
  });
});
