import { fieldName, problemName } from '../bench.mjs';
import { figure, summary, timeFigure } from '../figures.mjs';
import { cyclic, katsura } from '../systems/index.mjs';
import { randomTrinomials } from '../systems/random.mjs';
import * as structured from '../systems/structured.mjs';

/** @type {import('../bench.mjs').Problem[]} */
const PROBLEMS = [
  { system: structured.threeQuadrics(), characteristic: 0 },
  { system: structured.threeQuadrics(), characteristic: 32003 },
  { system: structured.adjacentMinors(4, 5), characteristic: 0 },
  { system: structured.highDegreeBinomials(30), characteristic: 32003 },
  { system: randomTrinomials(10), characteristic: 32003 },
  { system: structured.commutingMatrices(3), characteristic: 0 },
  { system: structured.stripColourings(16), characteristic: 0 },
  { system: structured.quadraticChain(300), characteristic: 32003 },
  { system: structured.monomialCurve([31, 43, 57, 71, 85]), characteristic: 0, ordering: 'Lex' },
  { system: structured.enneperSurface(), characteristic: 0, ordering: 'Lex' },
  { system: structured.quadraticChain(10), characteristic: 32003, ordering: 'Lex' },
  { system: cyclic(5), characteristic: 0, ordering: 'Lex' },
  { system: katsura(4), characteristic: 32003, ordering: 'Lex' },
];

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Small, sparse, binomial, many-variable and Lex inputs',
  columns: ['System', 'Field', 'Ordering', 'Basis', 'Conche, ms', "Singular's std, ms", 'Speed-up'],
  async run(bench, row) {
    const ratios = [];
    for (const problem of PROBLEMS.filter((problem) => bench.wants(problemName(problem)))) {
      const ours = await bench.basis('conche in a loop', problem, bench.slowCap);
      const theirs = bench.has('Singular')
        ? await bench.basis('Singular in a loop', problem, bench.slowCap)
        : undefined;
      const times = [ours.seconds, theirs?.seconds ?? NaN];
      ratios.push(times[1] / times[0]);
      row(
        ...[
          problem.system.name,
          fieldName(problem),
          problem.ordering ?? 'DegRevLex',
          String(ours.size ?? '–'),
        ],
        ...times.map((seconds) => timeFigure(seconds * 1000, bench.slowCap * 1000)),
        figure(times[1] / times[0]),
      );
    }
    return summary("Speed-up over Singular's std", ratios);
  },
};
