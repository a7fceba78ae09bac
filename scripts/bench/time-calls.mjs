// Prints the seconds that one groebnerBasis() takes. Arguments: SYSTEM ORDERING BASIS_FILE
import { writeFileSync } from 'node:fs';
import { CoCoAIdeal, readSystem } from '../../dist/index.js';

const [path, ordering, basisFile] = process.argv.slice(2);
const { equations, ring } = readSystem(path, { ordering: /** @type {'Lex'} */ (ordering) });

const start = performance.now();
let calls = 0;
let basis;
do {
  // An ideal remembers its basis, so each call gets a new one.
  basis = new CoCoAIdeal(equations, { ring }).groebnerBasis({ threads: 1 });
  calls++;
} while (performance.now() - start < 500);
console.log((performance.now() - start) / 1000 / calls);
writeFileSync(basisFile, basis.join('\n'));
