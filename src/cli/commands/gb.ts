import { defineCommand } from '../command.js';
import { flag, list } from '../options.js';
import { printJson } from '../output.js';
import { polyTexts, printPolys } from '../polynomials.js';
import { loadSystem, SYSTEM, SYSTEM_OPTIONS } from '../system-input.js';

export default defineCommand({
  summary: 'Print the reduced Gröbner basis, one polynomial a line',
  input: SYSTEM,
  options: {
    eliminate: list('x,y', 'eliminate these unknowns first'),
    certify: flag('prove the result, where it would otherwise be only very probable'),
    ...SYSTEM_OPTIONS,
  },
  examples: [
    "echo 'x^2 + y^2 = 1, x = y' | conche gb - --ordering Lex",
    "echo 'x = t^2, y = t^3' | conche gb - --eliminate t",
  ],
  async run(options, invocation) {
    const { eliminate, certify } = options;
    const system = await loadSystem(options, invocation);
    const ideal = eliminate
      ? await invocation.compute((run) => system.eliminateAsync(eliminate, { certify, ...run }))
      : system;
    const basis = await invocation.compute((run) => ideal.groebnerBasisAsync({ certify, ...run }));
    if (invocation.json) printJson({ ring: String(ideal.ring), basis: polyTexts(basis) });
    else printPolys(basis);
  },
});
