import { defineCommand } from '../command.js';
import { flag } from '../options.js';
import { printJson } from '../output.js';
import { polyTexts, printPolys } from '../polynomials.js';
import { loadSystem, SYSTEM, SYSTEM_OPTIONS } from '../system-input.js';

export default defineCommand({
  summary: 'Print the border basis of a system with finitely many solutions',
  input: SYSTEM,
  options: {
    certify: flag('prove the result, where it would otherwise be only very probable'),
    ...SYSTEM_OPTIONS,
  },
  examples: ["echo 'x^2, x*y + y^2' | conche border - --json"],
  async run(options, invocation) {
    const ideal = await loadSystem(options, invocation);
    const { basis, orderIdeal } = await invocation.compute((run) =>
      ideal.borderBasisAsync({ certify: options.certify, ...run }),
    );
    if (invocation.json) {
      const ring = String(ideal.ring);
      printJson({ ring, basis: polyTexts(basis), orderIdeal: polyTexts(orderIdeal) });
    } else {
      printPolys(basis);
    }
  },
});
