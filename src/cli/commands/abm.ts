import { ABMAsync } from '../../numerical/num.js';
import { defineCommand } from '../command.js';
import { integer, number, required } from '../options.js';
import { printJson } from '../output.js';
import { polyTexts, printPolys } from '../polynomials.js';
import { loadTable, TABLE, TABLE_OPTIONS } from '../table-input.js';

export default defineCommand({
  summary: 'Print a border basis of the approximate vanishing ideal of points',
  input: TABLE,
  options: {
    epsilon: required(
      number('E', "the bound on the 2-norm of a polynomial's values at the points"),
    ),
    normalize: integer(
      '1..4',
      'scale columns: 1 by magnitude, 2 not, 3 onto [-1,1], 4 by norm',
      1,
      4,
    ),
    maxDegree: integer('D', 'stop after this degree'),
    ...TABLE_OPTIONS,
  },
  examples: ['conche abm examples/ellipse.csv --epsilon 0.5 --max-degree 2'],
  async run(options, invocation) {
    const { epsilon, normalize, maxDegree } = options;
    const { points, ring } = await loadTable(options, invocation);
    const { basis, orderIdeal, residuals } = await invocation.compute((run) =>
      ABMAsync(points, epsilon, {
        ring,
        normalizeType: normalize as 1 | 2 | 3 | 4 | undefined,
        maxDegree,
        ...run,
      }),
    );
    if (invocation.json) {
      const texts = { basis: polyTexts(basis), orderIdeal: polyTexts(orderIdeal) };
      printJson({ ring: String(orderIdeal.at(0)?.ring ?? basis[0].ring), ...texts, residuals });
    } else {
      printPolys(basis);
      if (basis.length === 0) invocation.note('No polynomial of such a degree is within epsilon.');
    }
  },
});
