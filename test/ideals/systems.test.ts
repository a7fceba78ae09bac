import { describe, expect, test } from 'vitest';
import { standardSystem } from '../../scripts/bench/systems/index.mjs';
import { CoCoAIdeal } from '../../src/index.js';
import { runSingular, singularIdeal, splitPolys, type RingSpec } from '../support/singular.js';
import { texts } from './helpers.js';
import { ringOf } from './random-input.js';

function both(name: string, spec: Omit<RingSpec, 'indets'>, script: string, equations = Infinity) {
  const { indets, polys } = standardSystem(name);
  const generators = polys.slice(0, equations);
  const ring = ringOf({ ...spec, indets });
  const [[line]] = runSingular(
    [{ ring: { ...spec, indets }, script: `ideal I = ${singularIdeal(generators)}; ${script}` }],
    { libraries: script.includes('modStd') ? ['modstd.lib'] : ['elim.lib'] },
  );
  return {
    ours: new CoCoAIdeal(generators, { ring }),
    theirs: texts(new CoCoAIdeal(splitPolys(line), { ring }).gens),
  };
}

const emitted = (basis: string) => `emit(sort(simplify(${basis}, 3))[1]);`;
const SYSTEMS = 'cyclic5 cyclic6 cyclic7 katsura6 katsura7 katsura8 noon6 reimer5 eco9'.split(' ');

describe.each([0, 2, 32003, 2 ** 31 - 1])('in characteristic %i', (characteristic) => {
  test.each(SYSTEMS)("%s has Singular's basis", (name) => {
    // Over Q, std takes minutes on these.
    const isHard = characteristic === 0 && ['cyclic7', 'katsura8', 'eco9'].includes(name);
    const { ours, theirs } = both(
      name,
      { characteristic },
      emitted(isHard ? 'modStd(I, 0)' : 'std(I)'),
    );
    expect(texts(ours.groebnerBasis())).toEqual(theirs);
  });
});

describe.each([
  { characteristic: 0, certify: false },
  { characteristic: 0, certify: true },
  { characteristic: 32003, certify: false },
  { characteristic: 2, certify: true },
])('the fast routes, for %o', ({ characteristic, certify }) => {
  test.each([
    ['cyclic5', 'Lex', 5],
    ['katsura4', 'Lex', 5],
    ['katsura4', 'DegLex', 5],
    ['cyclic5', 'Lex', 4],
    ['katsura3', 'Lex', 3],
    ['noon4', 'DegLex', 3],
    ['cyclic6', 'DegRevLex', 6],
  ] as const)('%s under %s, with %i equations', (name, ordering, equations) => {
    const { ours, theirs } = both(
      name,
      { characteristic, ordering },
      emitted('interred(stdhilb(I))'),
      equations,
    );
    expect(texts(ours.groebnerBasis({ certify }))).toEqual(theirs);
  });

  test.each([
    ['katsura4', 5],
    ['katsura4', 4],
    ['cyclic5', 4],
  ])('elimination from %s with %i equations', (name, equations) => {
    const script = 'emit(monicBasis(elim(I, x1*x2*x3)));';
    const { ours, theirs } = both(name, { characteristic }, script, equations);
    expect(texts(ours.eliminate('x1, x2, x3', { certify }).gens)).toEqual(theirs);
  });

  test('saturation of cyclic5', () => {
    const script = 'emit(monicBasis(saturationOf(I, ideal(x1-x2))));';
    const { ours, theirs } = both('cyclic5', { characteristic }, script);
    expect(texts(ours.saturate('x1-x2', { certify }).gens)).toEqual(theirs);
  });
});

test.each([0, 32003, 2 ** 31 - 1])('long normal forms in characteristic %i', (characteristic) => {
  const polys = ['(x1+2*x2-x3+1/3*x4+x5+1)^8', 'x1^9*x3-x5^11', '(x1+x2)^7'];
  const script = `emit(reduce(${singularIdeal(polys)}, std(I)));`;
  const { ours, theirs } = both('katsura4', { characteristic }, script);
  expect(texts(ours.normalForms(polys, { threads: 2 }))).toEqual(theirs);
  expect(polys.map((poly) => String(ours.normalForm(poly)))).toEqual(theirs);
});
