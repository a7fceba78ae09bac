import { readFileSync } from 'node:fs';
import { CoCoARing } from '../../../dist/index.js';
import { ScriptError } from '../../lib/commands.mjs';
import { figure } from '../figures.mjs';
import { inputFile } from '../programs.mjs';

/** @typedef {import('../../../dist/index.js').CoCoAPoly} Poly */

const INDETS = ['x', 'y', 'z', 't', 'u'];
const POINT = [2, 3, 5, 7, 11];
const DENSE = '(1+x+y+z+t)';

/** @type {Record<string, [f: string, g: string, ours: (f: Poly, g: Poly) => Poly, theirs: string]>} */
const JOBS = {
  'dense product': [`${DENSE}^20`, `${DENSE}^20+1`, (f, g) => f.mtimes(g), 'f*g'],
  'sparse product': [
    '(1+x+y+2*z^2+3*t^3+5*u^5)^9',
    '(1+u+t+2*z^2+3*y^3+5*x^5)^9',
    (f, g) => f.mtimes(g),
    'f*g',
  ],
  power: [DENSE, '0', (f) => f.mpower(50), 'f^50'],
  division: [`${DENSE}^36+${DENSE}^18`, `${DENSE}^18`, (f, g) => f.divide(g).quotients[0], 'f/g'],
  substitution: [`${DENSE}^20`, 'x+y*u+2', (f, g) => f.subs({ x: g }), 'subst(f,x,g)'],
};

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Polynomial arithmetic',
  columns: ['Operation', 'Field', 'Conche, s', 'Singular, s', 'Speed-up'],
  async run(bench, row) {
    if (!bench.has('Singular')) return [];
    for (const [name, [left, right, ours, theirs]] of Object.entries(JOBS)) {
      for (const order of [0, 32003]) {
        const field = order === 0 ? 'Q' : `Z/${order}`;
        if (!bench.wants(`${name} ${field}`)) continue;
        const ring = new CoCoARing({ order, indets: INDETS });
        const [f, g] = [ring.poly(left), ring.poly(right)];
        const start = process.cpuUsage();
        const result = ours(f, g);
        const { user, system } = process.cpuUsage(start);
        const script = `ring r = ${order}, (${INDETS.join()}), dp; poly f = ${left}; poly g = ${right};
          system("--ticks-per-sec", 1000); int start = timer; poly h = ${theirs}; timer - start;
          map atPoint = r, ${POINT.join()}; atPoint(h); quit;`;
        const command = ['Singular', '-q', inputFile(bench.folder, script)];
        const { outputFile } = await bench.measure(command, { runs: 1 });
        const [milliseconds, value] = readFileSync(outputFile, 'utf8').split('\n');
        if (String(result.evaluateExact(POINT)) !== value) {
          throw new ScriptError(`The ${name} over ${field} differs from Singular's.`);
        }
        const seconds = [(user + system) / 1e6, Number(milliseconds) / 1000];
        row(name, field, ...[...seconds, seconds[1] / seconds[0]].map((x) => figure(x)));
      }
    }
    return ['CPU time of the one operation. The results agree at a point.'];
  },
};
