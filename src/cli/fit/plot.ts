import type { FitModel } from '../../fit/model.js';
import type { DenseMatrix } from '../../numerical/matrix.js';
import { counted, noiseText } from './report.js';
import { element, FAINT_INK, label, Panel, picture, type Box, type Range } from './svg.js';

const MEASURED = '#8fb8de';
const FITTED = '#b4430e';
const MOST_DRAWN = 2500;
const MOST_EQUATIONS = 4;
const BINS = 30;
const WIDTH = 720;
const MARGIN = { left: 72, right: 24, top: 30, bottom: 46 };

type Points = readonly (readonly number[])[];

/** A spread of the rows that no period in their order can fool, and the worst-fitting one. */
export function pointsToDraw(
  { data, rows, columns }: DenseMatrix,
  distances: Float64Array,
): number[][] {
  const stride = Math.max(rows / MOST_DRAWN, 1);
  const chosen = Array.from({ length: Math.min(rows, MOST_DRAWN) }, (_, i) =>
    Math.floor((i + ((i * Math.SQRT2) % 1)) * stride),
  );
  chosen.push(
    distances.reduce((best, distance, row) => (distance > distances[best] ? row : best), 0),
  );
  return chosen.map((row) => Array.from(data.subarray(row * columns, (row + 1) * columns)));
}

function rangeOf(points: Points, column: number): Range {
  const values = points.map((point) => point[column]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max(0.06 * (high - low), 1e-13 * Math.abs(high)) || 1;
  return high > low
    ? [low - padding, high + padding]
    : [low - Math.max(padding, 1), high + Math.max(padding, 1)];
}

const extent = ([low, high]: Range): number => high - low;

/** With one scale on both axes, so that circles are round, unless that would flatten the data. */
function panelFor(box: Box, points: Points): Panel {
  const [x, y] = [rangeOf(points, 0), rangeOf(points, 1)];
  const stretch = (extent(y) / box.height) * (box.width / extent(x));
  const widened = ([low, high]: Range, factor: number): Range => {
    const extra = factor > 1 && factor < 5 ? ((factor - 1) * (high - low)) / 2 : 0;
    return [low - extra, high + extra];
  };
  return new Panel(box, widened(x, stretch), widened(y, 1 / stretch));
}

function inset(left: number, top: number, width: number, height: number): Box {
  return {
    left: left + MARGIN.left,
    top: top + MARGIN.top,
    width: width - MARGIN.left - MARGIN.right,
    height: height - MARGIN.top - MARGIN.bottom,
  };
}

function clipped(text: string, length: number): string {
  const characters = Array.from(text);
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

function heading(
  model: FitModel,
  count: number,
  fitName: string,
): { parts: string[]; height: number } {
  const { equations } = model;
  const lines = equations.slice(0, MOST_EQUATIONS).map((poly) => `${String(poly)} = 0`);
  if (equations.length > MOST_EQUATIONS)
    lines[MOST_EQUATIONS - 1] = `and ${equations.length - MOST_EQUATIONS + 1} more`;
  if (lines.length === 0) lines.push('No equations');
  const parts = lines.map((line, i) =>
    label(clipped(line, 80), 24, 28 + 20 * i, { 'font-size': 14 }),
  );
  const y = 28 + 20 * lines.length;
  const facts = [
    counted(count, 'point'),
    `dimension ${model.dimension}`,
    `noise ${noiseText(model)}`,
  ];
  parts.push(label(clipped(facts.join(', '), 72), 24, y, { fill: FAINT_INK }));
  const keys =
    equations.length > 0
      ? [
          ['measured', MEASURED],
          [fitName, FITTED],
        ]
      : [];
  keys.forEach(([name, fill], i) => {
    const x = WIDTH - 220 + 90 * i;
    parts.push(element('circle', { cx: x, cy: y - 4, r: 4, fill }), label(name, x + 9, y));
  });
  return { parts, height: y + 6 };
}

function histogram(box: Box, distances: Float64Array): string[] {
  const top = 1.0001 * distances.reduce((a, b) => Math.max(a, b)) || 1;
  const counts = new Array<number>(BINS).fill(0);
  for (const distance of distances)
    counts[Math.min(Math.floor((distance / top) * BINS), BINS - 1)]++;
  const highest = Math.max(...counts, 6) * 1.05;
  const panel = new Panel(box, [0, top], [0, highest]);
  // A lone outlier must not vanish beside thousands of good points.
  const bars = counts.flatMap((count, bin) =>
    count === 0
      ? []
      : panel.bar(
          [(bin * top) / BINS, ((bin + 1) * top) / BINS],
          Math.max(count, highest / 150),
          MEASURED,
        ),
  );
  return [panel.axes('distance from the fitted set', 'points'), ...bars];
}

function planeView(box: Box, model: FitModel, points: Points, feet: Points): string[] {
  const isPlane = model.ring.noindets === 2;
  const lifted = (rows: Points): Points => (isPlane ? rows : rows.map(([x], i) => [i + 1, x]));
  const panel = panelFor(box, lifted(points));
  const names = model.ring.indets.map((name) => clipped(name, 60));
  const fitted =
    isPlane && model.dimension === 1
      ? panel.segments(model.curve({ x: panel.x, y: panel.y }), 1.6, FITTED)
      : panel.dots(lifted(feet), isPlane ? 5 : 2, FITTED);
  const axes = isPlane ? panel.axes(names[0], names[1]) : panel.axes('point', names[0]);
  return [axes, panel.dots(lifted(points), 5, MEASURED), fitted];
}

/** The pairs among the three columns that vary most. */
function spaceViews(boxes: Box[], model: FitModel, points: Points, feet: Points): string[] {
  const names = model.ring.indets.map((name) => clipped(name, 36));
  const widths = names.map((_, j) =>
    points.some((point) => point[j] !== points[0][j]) ? extent(rangeOf(points, j)) : 0,
  );
  const [a, b, c] = [...names.keys()]
    .sort((i, j) => widths[j] - widths[i])
    .slice(0, 3)
    .sort((i, j) => i - j);
  return [
    [a, b],
    [a, c],
    [b, c],
  ].flatMap(([i, j], view) => {
    const seen = (rows: Points): Points => rows.map((row) => [row[i], row[j]]);
    const panel = panelFor(boxes[view], seen(points));
    return [
      panel.axes(names[i], names[j]),
      panel.dots(seen(points), 4.5, MEASURED),
      panel.dots(seen(feet), 1.5, FITTED),
    ];
  });
}

/** `feet` are the projections of `points`, and `distances` has one for each row of the data. */
export function plotFit(
  model: FitModel,
  points: Points,
  feet: Points,
  distances: Float64Array,
): string {
  const isFlat = model.ring.noindets <= 2;
  const { parts, height } = heading(model, distances.length, isFlat ? 'fitted' : 'projected');
  const drawnFeet = model.equations.length > 0 ? feet : [];
  const title = `Equations fitted to ${counted(distances.length, 'point')}`;
  if (isFlat) {
    const view = planeView(inset(0, height, WIDTH, 400), model, points, drawnFeet);
    return picture(WIDTH, height + 400, title, [...parts, ...view]);
  }
  const side = 320;
  const boxes = [0, 1, 2, 3].map((i) =>
    inset(((i % 2) * WIDTH) / 2, height + side * Math.floor(i / 2), WIDTH / 2, side),
  );
  const residuals = model.equations.length > 0 ? histogram(boxes[3], distances) : [];
  return picture(WIDTH, height + 2 * side, title, [
    ...parts,
    ...spaceViews(boxes, model, points, drawnFeet),
    ...residuals,
  ]);
}
