import { writeFileSync } from 'node:fs';
import { fitAsync } from '../../fit/fit.js';
import { fileError } from '../../io/files.js';
import { defineCommand } from '../command.js';
import { plotFit, pointsToDraw } from '../fit/plot.js';
import { reportLines } from '../fit/report.js';
import { integer, readNumber, text, valueOption } from '../options.js';
import { printJson, printLines } from '../output.js';
import { loadTable, TABLE, TABLE_OPTIONS } from '../table-input.js';

const NOISE = valueOption(
  'S',
  'the standard deviation: one, or one a column (default: estimated)',
  'a number, or numbers separated by commas',
  (list) => {
    const values = list.split(',').map((item) => readNumber(item.trim()));
    return values.every((value) => value !== undefined) ? values : undefined;
  },
);

function save(path: string, contents: string): void {
  try {
    writeFileSync(path, contents);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export default defineCommand({
  summary: 'Find the equations that measured points obey',
  input: TABLE,
  options: {
    noise: NOISE,
    maxDegree: integer('D', 'the highest degree to try', 1),
    plot: text('OUT.svg', 'draw the points and the fit'),
    ...TABLE_OPTIONS,
  },
  examples: [
    "printf '%s\\n' x,y 5,0 4,3 3,4 0,5 -3,4 -5,0 0,-5 4,-3 | conche fit -",
    "printf '%s\\n' 0,1.01 1,2.99 2,5.02 3,6.99 4,9 | conche fit - --noise 0.01 --plot line.svg",
  ],
  async run(options, invocation) {
    const { noise, maxDegree, plot } = options;
    if (plot !== undefined) invocation.checkIsNotInput(plot);
    const { points, ring } = await loadTable(options, invocation);
    const model = await invocation.compute((run) =>
      fitAsync(points, { noise, maxDegree, ring, ...run }),
    );
    let distances: Float64Array | undefined;
    const measure = async (): Promise<Float64Array> =>
      (distances ??= await invocation.compute((run) => model.distanceAsync(points, run)));

    if (invocation.json) {
      invocation.note(...model.notes);
      const equations = model.equations.map(String);
      printJson({ indets: ring.indets, equations, noise: model.noise, dimension: model.dimension });
    } else {
      printLines(reportLines(model, await measure()));
    }
    if (plot !== undefined) {
      const drawn = pointsToDraw(points, await measure());
      const feet = await invocation.compute((run) => model.projectAsync(drawn, run));
      save(plot, plotFit(model, drawn, feet, await measure()));
    }
  },
});
