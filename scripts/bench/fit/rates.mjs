// How often fit finds exactly the right degrees and dimension, as a Markdown table.
import { parseArgs } from 'node:util';
import { fit } from '../../../dist/index.js';
import { measure, SHAPES } from './shapes.mjs';

const { values: options } = parseArgs({
  options: {
    seeds: { type: 'string', default: '10' },
    points: { type: 'string', default: '1000' },
    noise: { type: 'string', default: '0,0.1,1,3,10' },
    shape: { type: 'string', default: '' },
    failures: { type: 'boolean', default: false },
  },
});
const seeds = Number(options.seeds);
const percents = options.noise.split(',').map(Number);

/** @type {(shape: import('./shapes.mjs').Shape, percent: number) => string} */
function cell(shape, percent) {
  const right = { stated: 0, estimated: 0 };
  for (let seed = 1; seed <= seeds; seed++) {
    const { points, noise } = measure(shape, {
      count: Number(options.points),
      share: percent / 100,
      seed,
    });
    for (const mode of /** @type {const} */ (['stated', 'estimated'])) {
      const model = fit(points, mode === 'stated' ? { noise, threads: 1 } : { threads: 1 });
      const degrees = model.equations.map((equation) => equation.degree()).join();
      if (degrees === shape.degrees.join() && model.dimension === shape.dimension) right[mode]++;
      else if (options.failures) {
        console.error(
          `  ${percent}%, seed ${seed}, ${mode}: [${degrees}], dimension ${model.dimension}`,
        );
      }
    }
  }
  return [right.stated, right.estimated]
    .map((count) => Math.round((100 * count) / seeds))
    .join(' / ');
}

console.log(`| Shape | Degrees | ${percents.map((percent) => `${percent}%`).join(' | ')} |`);
console.log(`|---|---|${'---|'.repeat(percents.length)}`);
for (const [name, shape] of Object.entries(SHAPES)) {
  if (new RegExp(options.shape).test(name)) {
    const cells = percents.map((percent) => cell(shape, percent));
    console.log(`| ${name} | ${shape.degrees.join(' ') || 'none'} | ${cells.join(' | ')} |`);
  }
}
