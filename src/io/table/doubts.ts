// Numbers that may be no measurements. They are read, since they may also be, and get a note.
import { describeColumn } from './columns.js';
import type { Layout } from './layout.js';

const DATE_NAME = /(^|[^\p{L}])(date(time)?|datum|fecha|timestamp)($|[^\p{L}])/iu;
const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(\d{4}|\d{6})?$/;
/** Allows for a total that was rounded. */
const TOTAL_TOLERANCE = 1e-4;

export function notesOnDates(layout: Layout, chosen: number[]): string[] {
  const index = chosen.find(
    (i) =>
      DATE_NAME.test(layout.header?.[i] ?? '') ||
      layout.body.every(({ cells }) => COMPACT_DATE.test(cells.at(i) ?? '')),
  );
  if (index === undefined) return [];
  const column = describeColumn(layout, index);
  return [`Read ${column} as numbers, but it seems to hold dates. Leave it out with --columns.`];
}

export function notesOnTotals(data: Float64Array, columns: number, lastLine: number): string[] {
  const last = data.subarray(-columns);
  // Among fewer numbers, a sum is often chance.
  if (data.length < 4 * columns || last.filter(Boolean).length < 2) return [];
  const isTotal = last.every((total, column) => {
    let sum = 0;
    for (let at = column; at < data.length - columns; at += columns) sum += data[at];
    return Math.abs(sum - total) <= TOTAL_TOLERANCE * Math.abs(total);
  });
  if (!isTotal) return [];
  return [
    `Read line ${lastLine} as a point, but it is the sum of the others. Delete it if it is a total.`,
  ];
}
