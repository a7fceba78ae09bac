// What `npm start` shows: the command line at work on the examples.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, root, run } from './lib/commands.mjs';

/** @param {string} line */
function conche(line) {
  console.log(`\n$ conche ${line}`);
  run(process.execPath, ['dist/conche.cjs', ...line.split(' ')]);
}

await main(() => {
  console.log(`\n${readFileSync(join(root, 'examples/intersection.txt'), 'utf8').trim()}`);
  conche('gb examples/intersection.txt --ordering Lex');
  conche('solve examples/intersection.txt');
  console.log(`\n${readFileSync(join(root, 'examples/ellipse.csv'), 'utf8').split('\n')[0]}`);
  conche('fit examples/ellipse.csv');
});
