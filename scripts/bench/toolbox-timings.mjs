// The jobs of toolbox_timings.m, in Node. Arguments: RING EQUATION...
import assert from 'node:assert/strict';
import { CoCoAIdeal, CoCoAPoly, CoCoARing, Num, Toolbox } from '../../dist/index.js';

/** @type {(name: string, job: () => unknown, calls: number) => void} */
function report(name, job, calls) {
  const rounds = [1, 2, 3].map(() => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) job();
    return (performance.now() - start) / 1000 / calls;
  });
  console.log(name, Math.min(...rounds));
}

const [p, q] = [new CoCoAPoly('x^2 + 3xy - 1'), new CoCoAPoly('y^2 - x/2')];
report('sum', () => p.plus(q), 1000);

for (const rows of [1e6, 1e7]) {
  const steps = [2, 3, 5].map(Math.sqrt);
  const data = new Float64Array(3 * rows).map((_, i) => (Math.floor(i / 3 + 1) * steps[i % 3]) % 1);
  report(
    `ABM${rows}`,
    () => Num.ABM({ data, rows, columns: 3 }, 0.1, { maxDegree: 2, threads: 1 }),
    1,
  );
}

for (const length of [1e4, 1e5]) {
  const array = Array.from({ length }, (_, i) => (i % 2 === 0 ? p : q));
  report(`array${length}`, () => CoCoAPoly.plus(array, array), 1);
}

const ring = new CoCoARing(process.argv[2]);
const generators = process.argv.slice(3).map((text) => ring.poly(text));
report('basis', () => Toolbox.GBasisIdeal(generators, { threads: 1 }), 1);

const ideal = new CoCoAIdeal(generators).computeGBasis();
const member = generators[0].mtimes(generators[1]);
assert(ideal.isElem(member));
report('isElem', () => ideal.isElem(member), 1000);
