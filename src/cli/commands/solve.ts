import { invalidArgument } from '../../errors.js';
import type { Solution } from '../../solve/solutions.js';
import { defineCommand } from '../command.js';
import { flag, integer } from '../options.js';
import { printJson, printLines } from '../output.js';
import { loadSystem, SYSTEM, SYSTEM_OPTIONS } from '../system-input.js';

function complexText(re: string, im: string): string {
  if (im === '0') return re;
  if (re === '0') return `${im}i`;
  return im.startsWith('-') ? `${re} - ${im.slice(1)}i` : `${re} + ${im}i`;
}

function coordinateTexts({ re, im, decimal }: Solution): string[] {
  const parts = decimal ?? { re: re.map(String), im: im.map(String) };
  return parts.re.map((part, i) => complexText(part, parts.im[i]));
}

function solutionLine(
  indets: readonly string[],
  values: readonly string[],
  multiplicity: number,
): string {
  const line = indets.map((name, i) => `${name} = ${values[i]}`).join(', ');
  return multiplicity > 1 ? `${line}  (multiplicity ${multiplicity})` : line;
}

function counted(count: number, kind: string): string {
  return `${count === 0 ? 'No' : count} ${kind}${count === 1 ? '' : 's'}`;
}

export default defineCommand({
  summary: 'Print all solutions of a system, one a line',
  input: SYSTEM,
  options: {
    real: flag('only the real solutions'),
    exact: flag('only the solutions in Q or Z/p, exactly (always so modulo a prime)'),
    digits: integer('D', 'significant digits (default: those of a double)', 1),
    certify: flag('prove the result, where it would otherwise be only very probable'),
    characteristic: SYSTEM_OPTIONS.characteristic,
    encoding: SYSTEM_OPTIONS.encoding,
  },
  examples: [
    "echo 'x^2 + y^2 = 1, y = x^2' | conche solve - --real",
    "echo 'x^2 = 2' | conche solve - --digits 50",
  ],
  async run(options, invocation) {
    const { real, digits, certify } = options;
    const system = await loadSystem(options, invocation);
    const { indets, typ, order } = system.ring;
    if (typ === 'Z' || options.exact) {
      if (digits !== undefined || (real && typ === 'Z')) {
        throw invalidArgument(
          `Exact solutions have no use for --${digits === undefined ? 'real' : 'digits'}.`,
        );
      }
      const found = await invocation.compute((run) =>
        system.rationalPointsAsync({ certify, ...run }),
      );
      const solutions = found.map(({ point, multiplicity }) => ({
        point: point.map(String),
        multiplicity,
      }));
      if (invocation.json) printJson({ indets, solutions });
      else
        printLines(
          solutions.map(({ point, multiplicity }) => solutionLine(indets, point, multiplicity)),
        );
      invocation.note(
        `${counted(solutions.length, 'solution')} in ${typ === 'Z' ? `Z/${order}` : 'Q'}.`,
      );
      return;
    }
    const solutions = await invocation.compute((run) =>
      system.solveAsync({ real, digits, certify, ...run }),
    );
    if (invocation.json) {
      printJson({ indets, solutions });
      return;
    }
    printLines(
      solutions.map((solution) =>
        solutionLine(indets, coordinateTexts(solution), solution.multiplicity),
      ),
    );
    const reals =
      real || solutions.length === 0
        ? ''
        : `, ${solutions.filter(({ isReal }) => isReal).length} real`;
    invocation.note(`${counted(solutions.length, real ? 'real solution' : 'solution')}${reals}.`);
  },
});
