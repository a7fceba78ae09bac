import { appendFileSync } from 'node:fs';
import { figure } from '../figures.mjs';
import { inputFile } from '../programs.mjs';
import { seededIntegers } from '../systems/random.mjs';
import { range } from '../systems/system.mjs';

const BLOCK_ROWS = 100_000;
const LIBRARY = JSON.stringify(new URL('../../../dist/index.js', import.meta.url));
const READ = `import(${LIBRARY}).then(({ readTable }) => readTable(process.argv[1]))`;

/** @type {import('../bench.mjs').Suite} */
export default {
  title: 'Reading tables',
  columns: ['Table', 'Conche, s', 'awk, s', 'Speed-up', 'Conche, MB'],
  async run(bench, row) {
    const random = seededIntegers(1);
    const cell = () => (random(2e7) / 1e6 - 10).toFixed(6);
    for (const rows of [1e6, 1e7]) {
      const name = `${rows.toLocaleString('en')} rows`;
      if (!bench.wants(name)) continue;
      const block = range(BLOCK_ROWS)
        .map(() => `${cell()},${cell()},${cell()}\n`)
        .join('');
      const path = inputFile(bench.folder, 'x,y,z\n');
      for (let written = 0; written < rows; written += BLOCK_ROWS) appendFileSync(path, block);
      const ours = await bench.measure([process.execPath, '-e', READ, path]);
      const awk = await bench.measure([
        'awk',
        '-F,',
        '{ sum += $1 + $2 + $3 } END { print sum }',
        path,
      ]);
      const megabytes = ours.megabytes - (await bench.nodeMegabytes());
      row(name, ...[ours.seconds, awk.seconds, awk.seconds / ours.seconds, megabytes].map(figure));
    }
    return [];
  },
};
