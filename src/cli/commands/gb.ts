import { streamBasisLines } from '../../ideal/basis-lines.js';
import { SUBMODULE } from '../../ideal/submodule.js';
import { defineCommand } from '../command.js';
import { flag, text } from '../options.js';
import { printJson } from '../output.js';
import { polyTexts, printPolys } from '../polynomials.js';
import { loadSystem, SYSTEM, SYSTEM_OPTIONS } from '../system-input.js';

export default defineCommand({
  summary: 'Print the reduced Gröbner basis, one polynomial a line',
  input: SYSTEM,
  options: {
    eliminate: text('x,y', 'eliminate these unknowns first'),
    certify: flag('prove the result, where it would otherwise be only very probable'),
    ...SYSTEM_OPTIONS,
  },
  examples: [
    "echo 'x^2 + y^2 = 1, x = y' | conche gb - --ordering Lex",
    "echo 'x = t^2, y = t^3' | conche gb - --eliminate t",
  ],
  async run(options, invocation) {
    const { eliminate, certify = false } = options;
    const ideal = await loadSystem(options, invocation);
    if (!eliminate && !invocation.json) {
      const span = ideal[SUBMODULE];
      await invocation.compute((run) => streamBasisLines(span, certify, invocation.stream, run));
      return;
    }
    const basis = await invocation.compute(async (run) =>
      eliminate
        ? (await ideal.eliminateAsync(eliminate, { certify, ...run })).gens
        : ideal.groebnerBasisAsync({ certify, ...run }),
    );
    if (invocation.json) printJson({ ring: String(ideal.ring), basis: polyTexts(basis) });
    else printPolys(basis);
  },
});
