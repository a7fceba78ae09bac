import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScriptError } from '../../lib/commands.mjs';
import { fieldName } from '../bench.mjs';
import { figure, summary, timeFigure } from '../figures.mjs';
import { inputFile } from '../programs.mjs';
import { dense, denseOfDegrees, surface } from '../systems/derived.mjs';
import { cyclic, katsura } from '../systems/index.mjs';
import { adjacentMinors, binomialCycle, minors } from '../systems/structured.mjs';

/**
 * @typedef {import('../../../dist/index.js').CoCoAIdeal} Ideal
 * @typedef {import('../../../dist/index.js').CoCoAPoly} Poly
 * @typedef {object} Problem
 * @property {keyof typeof JOBS} job
 * @property {import('../systems/system.mjs').System} system
 * @property {number} characteristic
 * @property {string[]} commands Singular's, on the ideal i and the polynomial f.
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

const nameOf = (/** @type {string} */ command) =>
  command.split('(')[0] + (command.includes('slimgb') ? ' by slimgb' : '');

const linear = (/** @type {number} */ count) =>
  `(${Array.from({ length: count }, (_, i) => `${i + 1}*x${i + 1}`).join('+')}+1)`;

const FINITE_LEX = ['stdfglm(i)', 'stdhilb(i)'];
const LEX = ['stdhilb(i)', 'std(i)'];
const ELIMINATION = ['elim(i, f)', 'eliminate(i, f)', 'elim(i, f, "slimgb")'];
const SATURATION = ['eliminate(i + ideal(t*f - 1), t)', 'sat(i, f)'];
const SYZYGIES = ['syz(i)', 'syz(i, "slimgb")'];

/** @type {[Problem['job'], Problem['system'], number, string[], string?][]} */
const PROBLEMS = [
  ['Lex basis', cyclic(7), P, FINITE_LEX],
  ['Lex basis', katsura(6), 0, [...FINITE_LEX, 'modStd(i, 0)']],
  ['Lex basis', dense(2, 3, 5), P, LEX],
  ['Lex basis', dense(3, 5, 2), P, LEX],
  ['Lex basis', denseOfDegrees([2, 2, 3], 4), 0, [...LEX, 'modStd(i, 0)']],
  ['elimination', surface(4), P, ELIMINATION, 'x1*x2'],
  ['elimination', dense(5, 6, 2), 0, ELIMINATION, 'x1*x2*x3*x4'],
  ['saturation', cyclic(7), P, SATURATION, 'x1-x2'],
  ['saturation', katsura(7), 0, SATURATION, 'x2'],
  ['syzygies', katsura(7), P, SYZYGIES],
  ['syzygies', katsura(6), 0, SYZYGIES],
  ['syzygies', adjacentMinors(4, 5), P, SYZYGIES],
  ['syzygies', adjacentMinors(4, 6), P, SYZYGIES],
  ['syzygies', minors(7, 7), 0, SYZYGIES],
  ['syzygies', binomialCycle(70), P, SYZYGIES],
  ['normal form', katsura(7), P, ['reduce(f, i)'], `${linear(8)}^13`],
  ['normal form', dense(2, 3, 3), 0, ['reduce(f, i)'], `${linear(3)}^44`],
];

/**
 * To compare two sets of syzygies takes a basis of them, which is out of reach for these.
 * @param {Problem['system']} system
 */
const isLarge = (system) => system.indets.length > 20;

/**
 * The seconds of Singular's command alone, and its result as rows of texts.
 * @param {import('../bench.mjs').Bench} bench
 * @param {Problem} problem
 * @param {string} command
 * @param {number} cap
 */
async function runSingular(bench, { job, system, characteristic, f = '0' }, command, cap) {
  const indets = [...system.indets, ...(command.includes('t*f') ? ['t'] : [])];
  const script = `LIB "elim.lib"; LIB "modstd.lib"; setcores(1); system("--ticks-per-sec", 1000);
    ring r = ${characteristic}, (${indets.join()}), ${job === 'Lex basis' ? 'lp' : 'dp'}; short = 0;
    ${job === 'syzygies' ? '' : 'option(redSB);'} ideal i = ${system.polys.join()}; poly f = ${f};
    ${job === 'normal form' ? 'i = std(i);' : ''}
    int start = rtimer; def result = ${command}; print(rtimer - start);
    if (typeof(result) == "list") { def first = result[1]; kill result; def result = first; }
    write(":w result", ${isLarge(system) ? '""' : 'string(transpose(matrix(result)))'}); quit;`;
  const input = inputFile(bench.folder, script);
  const run = await bench.measure(['Singular', '-q', input], { cap, runs: 1 });
  if (run.seconds === Infinity) return { command, seconds: Infinity };
  return {
    command,
    seconds: Number(readFileSync(run.outputFile, 'utf8').trim().split('\n').pop()) / 1000,
    entries: readFileSync(join(bench.folder, 'result'), 'utf8').trim().split(','),
  };
}

/**
 * @param {import('../bench.mjs').Bench} bench
 * @param {Problem} problem
 */
async function bestOfSingular(bench, problem) {
  const [first, ...others] = problem.commands;
  let best = await runSingular(bench, problem, first, bench.slowCap);
  for (const command of others) {
    // A second more, for starting and for writing the result.
    const cap = Math.min(bench.slowCap, best.seconds + 1);
    const next = await runSingular(bench, problem, command, cap);
    if (next.seconds < best.seconds) best = next;
  }
  return best;
}

/**
 * @param {import('../bench.mjs').Bench} bench
 * @param {Problem} problem
 * @returns {Promise<[ours: number, theirs: number, command?: string]>}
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

  const { seconds: theirs, entries, command } = await bestOfSingular(bench, problem);
  if (!entries) return [seconds, theirs];
  if (isLarge(system)) return [seconds, theirs, command];
  const width = system.polys.length;
  const agree =
    result instanceof CoCoAModule
      ? result.equals(entries.flatMap((_, i) => (i % width ? [] : [entries.slice(i, i + width)])))
      : job === 'normal form'
        ? result[0].eq(entries[0])
        : new CoCoAIdeal(result).eq(new CoCoAIdeal(entries, { ring }).groebnerBasis());
  if (!agree) throw new ScriptError(`Conche and Singular differ on the ${job} of ${system.name}.`);
  return [seconds, theirs, command];
}

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Lex bases, elimination, saturation, syzygies and normal forms',
  columns: ['System', 'Field', 'Job', "Singular's command", 'Conche, s', 'Singular, s', 'Speed-up'],
  async run(bench, row) {
    const ratios = [];
    for (const [job, system, characteristic, commands, f] of PROBLEMS) {
      const problem = { job, system, characteristic, commands, f };
      const cells = [system.name, fieldName(problem), job];
      if (!bench.wants(cells.join(' '))) continue;
      const [ours, theirs, command] = await timeBoth(bench, problem);
      ratios.push(theirs / ours);
      const times = [figure(ours), timeFigure(theirs, bench.slowCap)];
      const speedUp =
        theirs === Infinity ? `>${figure(bench.slowCap / ours)}` : figure(theirs / ours);
      row(...cells, (command ? [command] : commands).map(nameOf).join(', '), ...times, speedUp);
    }
    return summary('Speed-up over Singular', ratios);
  },
};
