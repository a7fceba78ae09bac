import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScriptError } from '../../lib/commands.mjs';
import { figure, summary, timeFigure } from '../figures.mjs';
import { CONCHE, inputFile } from '../programs.mjs';
import { standardSystem, systemText } from '../systems/index.mjs';

const NAMES = ['katsura8', 'katsura9', 'eco10', 'cyclic6', 'noon5', 'reimer5'];

/**
 * msolve writes an interval for each coordinate of each real solution.
 * @param {string} file
 * @param {number} unknowns
 */
function realSolutionsIn(file, unknowns) {
  return (readFileSync(file, 'utf8').match(/\[[^[\]]+\]/g)?.length ?? 0) / unknowns;
}

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Solving over Q',
  columns: ['System', 'Solutions', 'Real', 'Conche, all, s', 'msolve, real, s', 'Speed-up'],
  async run(bench, row) {
    const ratios = [];
    for (const name of NAMES.filter((name) => bench.wants(`${name} Q`))) {
      const system = standardSystem(name);
      const input = inputFile(bench.folder, systemText(system, 0));
      const ours = await bench.measure([...CONCHE, 'solve', input, '--threads', '1']);
      const lines = readFileSync(ours.outputFile, 'utf8').split('\n').filter(Boolean);
      const real = lines.filter((line) => !/\di/.test(line)).length;
      const roots = join(bench.folder, 'roots');
      const theirs = bench.has('msolve')
        ? await bench.measure(['msolve', '-f', input, '-o', roots])
        : undefined;
      const bothFinished = Number.isFinite(ours.seconds + (theirs?.seconds ?? NaN));
      if (bothFinished && realSolutionsIn(roots, system.indets.length) !== real) {
        throw new ScriptError(`Conche and msolve count the real solutions of ${name} differently.`);
      }
      const ratio = (theirs?.seconds ?? NaN) / ours.seconds;
      ratios.push(ratio);
      row(
        ...[name, String(lines.length), String(real)],
        ...[ours, theirs].map((result) => timeFigure(result?.seconds, bench.cap)),
        figure(ratio),
      );
    }
    return summary('Speed-up over msolve', ratios);
  },
};
