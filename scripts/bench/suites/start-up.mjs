import { figure } from '../figures.mjs';
import { CONCHE, inputFile } from '../programs.mjs';

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Start-up',
  columns: ['Command', 'Conche, ms', 'Bare Node, ms', 'Difference, ms'],
  async run(bench, row) {
    const name = 'conche gb on two polynomials';
    if (!bench.wants(name)) return [];
    const command = [...CONCHE, 'gb', inputFile(bench.folder, 'x^2 + y^2 = 1\nx = y\n')];
    const ours = (await bench.measure(command, { runs: 10 })).seconds;
    const bare = (await bench.measure([process.execPath, '-e', ''], { runs: 10 })).seconds;
    row(name, ...[ours, bare, ours - bare].map((seconds) => figure(seconds * 1000)));
    return [];
  },
};
