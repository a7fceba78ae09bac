import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScriptError } from '../../lib/commands.mjs';
import { fieldName } from '../bench.mjs';
import { figure, summary, timeFigure } from '../figures.mjs';
import { inputFile } from '../programs.mjs';
import { dense, surface } from '../systems/derived.mjs';
import { cyclic, katsura } from '../systems/index.mjs';
import { adjacentMinors } from '../systems/structured.mjs';

/**
 * @typedef {import('../../../dist/index.js').CoCoAIdeal} Ideal
 * @typedef {import('../../../dist/index.js').CoCoAPoly} Poly
 * @typedef {object} Problem
 * @property {keyof typeof JOBS} job
 * @property {import('../systems/system.mjs').System} system
 * @property {number} characteristic
 * @property {string} command Singular's, on the ideal i and the polynomial f.
 * @property {string} [f]
 */

const ONE_THREAD = { threads: 1 };
const P = 32003;

/** @satisfies {Record<string, (ideal: Ideal, f: Poly) => readonly Poly[] | import('../../../dist/index.js').CoCoAModule>} */
const JOBS = {
  'Lex basis': (ideal) => ideal.groebnerBasis(ONE_THREAD),
  elimination: (ideal, f) => ideal.eliminate(String(f).split('*'), ONE_THREAD).gens,
  saturation: (ideal, f) => ideal.saturate(f, ONE_THREAD).gens,
  syzygies: (ideal) => ideal.syzygies(ONE_THREAD),
  'normal form': (ideal, f) => [ideal.normalForm(f, ONE_THREAD)],
};

const linear = (/** @type {number} */ count) =>
  `(${Array.from({ length: count }, (_, i) => `${i + 1}*x${i + 1}`).join('+')}+1)`;

/** @type {[Problem['job'], Problem['system'], number, string, string?][]} */
const PROBLEMS = [
  ['Lex basis', cyclic(7), P, 'stdfglm(i)'],
  ['Lex basis', katsura(6), 0, 'stdfglm(i)'],
  ['Lex basis', dense(4, 5, 2), P, 'stdhilb(i)'],
  ['elimination', surface(5), P, 'elim(i, f)', 'x1*x2'],
  ['elimination', dense(5, 6, 2), 0, 'elim(i, f)', 'x1*x2*x3*x4'],
  ['saturation', cyclic(7), P, 'eliminate(i + ideal(t*f - 1), t)', 'x1-x2'],
  ['saturation', katsura(7), 0, 'sat(i, f)[1]', 'x2'],
  ['syzygies', katsura(7), P, 'syz(i)'],
  ['syzygies', katsura(6), 0, 'syz(i)'],
  ['syzygies', adjacentMinors(4, 5), P, 'syz(i)'],
  ['normal form', katsura(7), P, 'reduce(f, i)', `${linear(8)}^11`],
  ['normal form', dense(2, 3, 3), 0, 'reduce(f, i)', `${linear(3)}^44`],
];

/**
 * The seconds of Singular's command alone, and its result as rows of texts.
 * @param {import('../bench.mjs').Bench} bench
 * @param {Problem} problem
 */
async function runSingular(bench, { job, system, characteristic, command, f = '0' }) {
  const indets = [...system.indets, ...(command.includes('t*f') ? ['t'] : [])];
  const script = `LIB "elim.lib"; system("--ticks-per-sec", 1000);
    ring r = ${characteristic}, (${indets.join()}), ${job === 'Lex basis' ? 'lp' : 'dp'}; short = 0;
    ${job === 'syzygies' ? '' : 'option(redSB);'} ideal i = ${system.polys.join()}; poly f = ${f};
    ${job === 'normal form' ? 'i = std(i);' : ''}
    int start = rtimer; def result = ${command}; print(rtimer - start);
    write(":w result", string(transpose(matrix(result)))); quit;`;
  const input = inputFile(bench.folder, script);
  const run = await bench.measure(['Singular', '-q', input], { cap: bench.slowCap, runs: 1 });
  if (run.seconds === Infinity) return { seconds: Infinity };
  return {
    seconds: Number(readFileSync(run.outputFile, 'utf8').trim().split('\n').pop()) / 1000,
    entries: readFileSync(join(bench.folder, 'result'), 'utf8').trim().split(','),
  };
}

/**
 * @param {import('../bench.mjs').Bench} bench
 * @param {Problem} problem
 * @returns {Promise<[ours: number, theirs: number]>}
 */
async function timeBoth(bench, problem) {
  const { CoCoAIdeal, CoCoAModule } = await import('../../../dist/index.js');
  const { job, system, characteristic } = problem;
  const field = characteristic === 0 ? 'QQ' : `ZZ/(${characteristic})`;
  const ring = `${field}[${system.indets.join()}],${job === 'Lex basis' ? 'Lex' : 'DegRevLex'}`;
  const ideal = new CoCoAIdeal(system.polys, { ring, computeNow: job === 'normal form' });
  const f = ideal.ring.poly(problem.f ?? 0);
  const start = performance.now();
  const result = JOBS[job](ideal, f);
  const seconds = (performance.now() - start) / 1000;
  if (!bench.has('Singular')) return [seconds, NaN];

  const { seconds: theirs, entries } = await runSingular(bench, problem);
  if (!entries) return [seconds, theirs];
  const width = system.polys.length;
  const agree =
    result instanceof CoCoAModule
      ? result.equals(entries.flatMap((_, i) => (i % width ? [] : [entries.slice(i, i + width)])))
      : job === 'normal form'
        ? result[0].eq(entries[0])
        : new CoCoAIdeal(result).eq(new CoCoAIdeal(entries, { ring }).groebnerBasis());
  if (!agree) throw new ScriptError(`Conche and Singular differ on the ${job} of ${system.name}.`);
  return [seconds, theirs];
}

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Lex bases, elimination, saturation, syzygies and normal forms',
  columns: ['System', 'Field', 'Job', "Singular's command", 'Conche, s', 'Singular, s', 'Speed-up'],
  async run(bench, row) {
    const ratios = [];
    for (const [job, system, characteristic, command, f] of PROBLEMS) {
      const problem = { job, system, characteristic, command, f };
      const cells = [system.name, fieldName(problem), job];
      if (!bench.wants(cells.join(' '))) continue;
      const [ours, theirs] = await timeBoth(bench, problem);
      ratios.push(theirs / ours);
      const times = [figure(ours), timeFigure(theirs, bench.slowCap)];
      row(...cells, command.split('(')[0], ...times, figure(theirs / ours));
    }
    return summary('Speed-up over Singular', ratios);
  },
};
