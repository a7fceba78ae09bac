import type { FitModel } from '../../fit/model.js';

const SET_NAMES = ['isolated points', 'a curve', 'a surface'];

function figure(value: number): string {
  return String(Number(value.toPrecision(3)));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function noiseText({ noise, noiseIsEstimated }: FitModel): string {
  if (noise === null) return 'unknown';
  if (noise === 0 && noiseIsEstimated) return 'none beyond rounding';
  return `${[noise].flat().map(figure).join(', ')} (${noiseIsEstimated ? 'estimated' : 'stated'})`;
}

function residualText(distances: Float64Array): string {
  const worst = distances.reduce(
    (best, distance, row) => (distance > distances[best] ? row : best),
    0,
  );
  const largest = distances[worst];
  const squares = distances.reduce((sum, distance) => sum + (distance / (largest || 1)) ** 2, 0);
  const rms = largest * Math.sqrt(squares / distances.length);
  return `root mean square ${figure(rms)}, largest ${figure(largest)} (point ${worst + 1})`;
}

/** `distances` has one for each point. */
export function reportLines(model: FitModel, distances: Float64Array): string[] {
  const { equations, dimension, ring } = model;
  const data = `${counted(distances.length, 'point')} in ${ring.indets.join(', ')}`;
  const notes = model.notes.length > 0 ? ['', ...model.notes] : [];
  if (equations.length === 0) return [`No equations for ${data}.`, ...notes];
  const name = SET_NAMES.at(dimension);
  return [
    `${counted(equations.length, 'equation')} for ${data}:`,
    '',
    ...equations.map((poly) => `  ${String(poly)} = 0`),
    '',
    `Dimension  ${dimension}${name ? ` (${name})` : ''}`,
    `Noise      ${noiseText(model)}`,
    `Residuals  ${residualText(distances)}`,
    ...notes,
  ];
}
