import { STANDARD_PROBLEMS } from '../against-msolve.mjs';
import { fieldName, problemName } from '../bench.mjs';
import { figure, summary, timeFigure } from '../figures.mjs';
import { PROGRAMS } from '../programs.mjs';
import { standardSystem } from '../systems/index.mjs';

/** Shorter runs are mostly start-up and output. */
const LEAST_SECONDS = 1;
/** Even below this, start-up alone caps the gain. */
const LEAST_SUMMED_SECONDS = 2;
const ROUNDS = 3;

const LARGER_PROBLEMS = [
  ...['eco14', 'noon9', 'reimer8'].map((name) => ({ name, characteristic: 1073741827 })),
  ...['eco12', 'katsura11'].map((name) => ({ name, characteristic: 0 })),
].map(({ name, characteristic }) => ({ system: standardSystem(name), characteristic }));

/**
 * The two take turns, so that a slow spell of the machine falls on both.
 * @param {import('../bench.mjs').Bench} bench
 * @param {import('../bench.mjs').Problem} problem
 */
async function bestTimes(bench, problem) {
  const programs = /** @type {const} */ (['conche', 'conche on two threads']);
  const best = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, program] of programs.entries()) {
      const { command } = PROGRAMS[program](problem, bench.folder);
      best[i] = Math.min(best[i], (await bench.measure(command, { runs: 1 })).seconds);
    }
  }
  return best;
}

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Two threads',
  columns: ['System', 'Field', 'One thread, s', 'Two threads, s', 'Speed-up'],
  async run(bench, row) {
    const ratios = [];
    for (const problem of [...STANDARD_PROBLEMS, ...LARGER_PROBLEMS]) {
      if (!bench.wants(problemName(problem))) continue;
      if ((await bench.basis('conche', problem)).seconds < LEAST_SECONDS) continue;
      // Fails if the second thread changes the basis.
      await bench.basis('conche on two threads', problem);
      const [one, two] = await bestTimes(bench, problem);
      if (one > LEAST_SUMMED_SECONDS) ratios.push(one / two);
      const times = [one, two].map((seconds) => timeFigure(seconds, bench.cap));
      row(problem.system.name, fieldName(problem), ...times, figure(one / two));
    }
    return summary(`Speed-up where one thread takes over ${LEAST_SUMMED_SECONDS} s`, ratios);
  },
};
