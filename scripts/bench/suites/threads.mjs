import { STANDARD_PROBLEMS } from '../against-msolve.mjs';
import { fieldName, problemName } from '../bench.mjs';
import { figure, summary, timeFigure } from '../figures.mjs';

/** Shorter runs are mostly start-up and output. */
const LEAST_SECONDS = 1;

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Two threads',
  columns: ['System', 'Field', 'One thread, s', 'Two threads, s', 'Speed-up'],
  async run(bench, row) {
    const ratios = [];
    for (const problem of STANDARD_PROBLEMS.filter((problem) =>
      bench.wants(problemName(problem)),
    )) {
      const one = (await bench.basis('conche', problem)).seconds;
      if (one < LEAST_SECONDS) continue;
      const two = (await bench.basis('conche on two threads', problem)).seconds;
      ratios.push(one / two);
      const times = [one, two].map((seconds) => timeFigure(seconds, bench.cap));
      row(problem.system.name, fieldName(problem), ...times, figure(one / two));
    }
    return summary('Speed-up from the second thread', ratios);
  },
};
