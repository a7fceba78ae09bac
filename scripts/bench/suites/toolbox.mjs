import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, ScriptError } from '../../lib/commands.mjs';
import { figure } from '../figures.mjs';
import { katsura } from '../systems/index.mjs';

const JOBS = {
  sum: 'p + q',
  ABM1000000: 'Num.ABM to degree 2, 10^6 × 3',
  ABM10000000: 'Num.ABM to degree 2, 10^7 × 3',
  array10000: 'P + P, 10^4 polynomials',
  array100000: 'P + P, 10^5 polynomials',
  basis: 'basis of katsura9 over Q',
  isElem: 'isElem in that ideal, a call of 1000',
};

/**
 * @param {import('../bench.mjs').Bench} bench
 * @param {string[]} command
 * @returns {Promise<Record<string, number>>} Milliseconds by job.
 */
async function timings(bench, command) {
  const env = { CONCHE_NODE: process.execPath };
  const { seconds, outputFile } = await bench.measure(command, { runs: 1, env });
  if (seconds === Infinity) throw new ScriptError(`${command[0]} ran into the cap.`);
  const lines = readFileSync(outputFile, 'utf8').trim().split('\n');
  return Object.fromEntries(
    lines.map((line) => line.split(' ')).map(([job, time]) => [job, 1000 * Number(time)]),
  );
}

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'From Octave',
  columns: ['Job', 'Octave, ms', 'Node, ms', 'Overhead, ms', 'Ratio'],
  async run(bench, row) {
    if (!bench.wants('toolbox')) return [];
    const { indets, polys } = katsura(9);
    const [ring, folder] = [`QQ[${indets.join()}]`, join(root, 'scripts/bench')];
    const call = `toolbox_timings('${ring}', {'${polys.join("', '")}'})`;
    const paths = ['--path', join(root, 'matlab'), '--path', folder];
    const octave = await timings(bench, ['octave-cli', '--norc', ...paths, '--eval', call]);
    const script = join(folder, 'toolbox-timings.mjs');
    const node = await timings(bench, [process.execPath, script, ring, ...polys]);

    /** @param {string} job */
    const overhead = (job) => octave[job] - node[job];
    for (const [job, name] of Object.entries(JOBS)) {
      row(name, ...[octave[job], node[job], overhead(job), octave[job] / node[job]].map(figure));
    }
    const points = figure(overhead('ABM10000000') / overhead('ABM1000000'));
    const polynomials = figure(octave.array100000 / octave.array10000);
    return [
      'Each time is the best of three rounds, on one thread, in a session that is already running.',
      `Ten times the points cost ${points} times the overhead, and ten times the polynomials ${polynomials} times the time.`,
    ];
  },
};
