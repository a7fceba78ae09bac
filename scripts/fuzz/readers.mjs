// Fuzzes the readers of tables and systems. Usage: node scripts/fuzz/readers.mjs [SECONDS] [SEED]
import fc from 'fast-check';
import * as library from '../../dist/index.js';
import { readerProperties } from './reader-cases.mjs';

const [seconds = 600, seed = Date.now()] = process.argv.slice(2).map(Number);
const properties = Object.entries(readerProperties(library));

for (const [name, property] of properties) {
  const plugins = [fc.interruptAfterTimeLimit((1000 * seconds) / properties.length)];
  const result = fc.check(property, { seed, numRuns: Infinity, plugins });
  console.log(`${name}: ${result.numRuns} files`);
  if (result.failed) {
    const [input] = /** @type {unknown[]} */ (result.counterexample ?? []);
    const shown = JSON.stringify(Buffer.isBuffer(input) ? input.toString('latin1') : input);
    console.log(
      `Failed with seed ${seed} on ${shown.slice(0, 2000)}: ${String(result.errorInstance)}`,
    );
    process.exitCode = 1;
  }
}
