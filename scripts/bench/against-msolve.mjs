import { fieldName, problemName } from './bench.mjs';
import { figure, summary, timeFigure } from './figures.mjs';
import { standardSystem } from './systems/index.mjs';

/** @import { Problem, Suite } from './bench.mjs' */

/** @type {[characteristic: number, names: string][]} */
const STANDARD_NAMES = [
  [1073741827, 'cyclic8 katsura11 eco13 noon8 reimer7 katsura12 cyclic9'],
  [32003, 'cyclic8 katsura10'],
  [0, 'cyclic7 cyclic8 katsura9 katsura10 eco11'],
];

export const STANDARD_PROBLEMS = STANDARD_NAMES.flatMap(([characteristic, names]) =>
  names.split(' ').map((name) => ({ system: standardSystem(name), characteristic })),
);

/**
 * A suite of time and memory, on one thread.
 * @param {string} title
 * @param {Problem[]} problems
 * @param {'conche' | 'conche with AVX2'} program
 * @returns {Suite}
 */
export function againstMsolve(title, problems, program = 'conche') {
  return {
    title,
    columns: [
      'System',
      'Field',
      'Basis',
      'Conche, s',
      'msolve, s',
      'Speed-up',
      'Conche, MB',
      'msolve, MB',
    ],
    async run(bench, row) {
      /** @type {{ speed: number, memory: number, problem: Problem }[]} */
      const ratios = [];
      for (const problem of problems.filter((problem) => bench.wants(problemName(problem)))) {
        const ours = await bench.basis(program, problem);
        const theirs = bench.has('msolve') ? await bench.basis('msolve', problem) : undefined;
        const megabytes = ours.megabytes - (await bench.nodeMegabytes());
        const speed = (theirs?.seconds ?? NaN) / ours.seconds;
        ratios.push({ speed, memory: megabytes / (theirs?.megabytes ?? NaN), problem });
        row(
          ...[problem.system.name, fieldName(problem), String(ours.size ?? '–')],
          ...[ours, theirs].map((result) => timeFigure(result?.seconds, bench.cap)),
          ...[speed, megabytes, theirs?.megabytes].map(figure),
        );
      }
      const speeds = (/** @type {boolean} */ isRational) =>
        ratios
          .filter(({ problem }) => isRational === (problem.characteristic === 0))
          .map(({ speed }) => speed);
      return [
        ...summary(
          'Speed-up over msolve',
          ratios.map(({ speed }) => speed),
        ),
        ...summary('Modulo p', speeds(false)),
        ...summary('Over Q', speeds(true)),
        ...summary(
          "Peak memory, less bare Node's, over msolve's",
          ratios.map(({ memory }) => memory),
        ),
      ];
    },
  };
}
