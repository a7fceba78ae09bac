// What `npm start` shows: the command line at work on the examples.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, root, run } from './lib/commands.mjs';

/** @param {string} line */
function conche(line) {
  console.log(`\n$ conche ${line}`);
  run(process.execPath, ['dist/cli/main.js', ...line.split(' ')]);
}

await main(() => {
  console.log(`\n${readFileSync(join(root, 'examples/intersection.txt'), 'utf8').trim()}`);
  conche('gb examples/intersection.txt --ordering Lex');
});
