import { STANDARD_PROBLEMS } from '../against-msolve.mjs';
import { fieldName, problemName } from '../bench.mjs';
import { figure, summary, timeFigure } from '../figures.mjs';

const PEERS = /** @type {const} */ (['giac', 'Singular']);
/** The others take these peers from 15 seconds to hours. */
const QUICK = /^(cyclic8 Z|noon8|reimer7|katsura10 Z|cyclic7|katsura9|eco11)/;

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'giac and Singular',
  columns: ['System', 'Field', 'Conche, s', ...PEERS.flatMap((peer) => [`${peer}, s`, 'Speed-up'])],
  async run(bench, row) {
    /** @type {Record<(typeof PEERS)[number], number[]>} */
    const ratios = { giac: [], Singular: [] };
    for (const problem of STANDARD_PROBLEMS) {
      if (!QUICK.test(problemName(problem)) || !bench.wants(problemName(problem))) continue;
      const ours = (await bench.basis('conche', problem)).seconds;
      const cells = [];
      for (const peer of PEERS) {
        const theirs = bench.has(peer)
          ? (await bench.basis(peer, problem, bench.slowCap)).seconds
          : NaN;
        ratios[peer].push(theirs / ours);
        const ratio =
          theirs === Infinity ? `>${figure(bench.slowCap / ours)}` : figure(theirs / ours);
        cells.push(timeFigure(theirs, bench.slowCap), ratio);
      }
      row(problem.system.name, fieldName(problem), timeFigure(ours, bench.cap), ...cells);
    }
    return PEERS.flatMap((peer) => summary(`Speed-up over ${peer}`, ratios[peer]));
  },
};
