import { excerpt } from '../../algebra/keywords.js';
import { ConcheError } from '../../errors.js';
import { bothSpellings, parseError } from '../messages.js';
import { isMissing, isNumber } from './numbers.js';
import type { Delimiter, TableOptions } from './options.js';
import type { Sample, SampleRow } from './sample.js';
import { RowScanner } from './scanner.js';

export interface Layout {
  width: number;
  /** One text for each column. */
  header: string[] | undefined;
  /** The sampled rows of data. There is at least one. */
  body: SampleRow[];
}

const UNIT =
  /^([([].*[)\]]|[-%°1]?|°?[CFK]|deg|rad|min|[kcmµμnM]?(m|s|g|V|A|N|W|J|T|Hz|Pa)([/^²³].*)?)$/;

function commonestWidth(rows: SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

function filledWidth(cells: string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** When in doubt a row is data: as such it gets checked, while a title is only noted. */
function isData({ cells, hasNumber }: SampleRow, width: number, hasLabels: boolean): boolean {
  // Dashes stand for "no unit", or underline the header.
  if (cells.every((cell) => /^-*$/.test(cell))) return false;
  if (!hasNumber) return cells.slice(hasLabels ? 1 : 0).every(isMissing) && cells.length === width;
  const filled = cells.filter((cell) => !isMissing(cell));
  return hasLabels || cells.length === width || isNumber(filled[0]);
}

/** A title that a spreadsheet padded looks like a label without values, but a header follows it. */
function firstDataRow(rows: SampleRow[], width: number, hasLabels: boolean): number {
  const firstNumeric = rows.findIndex(({ hasNumber }) => hasNumber);
  const header = rows
    .slice(0, firstNumeric)
    .findIndex(
      ({ cells }) => hasLabels && cells.length === width && !cells.slice(1).some(isMissing),
    );
  const last = rows.findLastIndex(({ hasNumber }) => hasNumber);
  return rows.findIndex((row, i) => i === last || (i > header && isData(row, width, hasLabels)));
}

/** The cells of a row as names of columns. Between blanks, a name may itself hold single blanks. */
function namesIn(row: SampleRow, delimiter: Delimiter, width: number): string[] {
  const text = row.isComment ? row.text.replace(/^[#%/]+ */, '') : row.text;
  const scanner = new RowScanner(Buffer.from(text.replaceAll('"', '')), delimiter);
  const cells = row.isComment && scanner.next() ? scanner.cells() : row.cells;
  if (delimiter !== ' ' || cells.length === width) return cells;
  const splits = [/\s{2,}|\t/, /(?<!\s)\s+(?![\s([])/, /[,;]/].map((gap) => text.split(gap));
  return splits.find((names) => names.length === width)?.map((name) => name.trim()) ?? cells;
}

/** A first row of 0, 1, 2, ... above fractions is how pandas writes columns that have no names. */
function checkNotNumbered([first, ...rest]: SampleRow[]): void {
  const cells = first.cells[0] === '' ? first.cells.slice(1) : first.cells;
  const counts = cells.length > 2 && cells.every((cell, i) => cell === String(i));
  if (counts && rest.length > 0 && rest.every((row) => row.cells.some((c) => /[.,]/.test(c)))) {
    const remedy = `Say which with ${bothSpellings('header')} or --no-header.`;
    throw parseError(
      first.line,
      `${excerpt(first.text)} may number the columns or be data. ${remedy}`,
    );
  }
}

function findHeader(
  above: SampleRow[],
  delimiter: Delimiter,
  body: SampleRow[],
  width: number,
): SampleRow | undefined {
  const needed = Math.max(...body.map(({ cells }) => filledWidth(cells.slice(0, width))));
  const fits = (row: SampleRow): boolean => {
    const names = namesIn(row, delimiter, width);
    const isTitle = needed > 1 && names.slice(1).every((name) => name === '');
    return (
      names.length >= needed && filledWidth(names) <= width && !isTitle && !names.some(isNumber)
    );
  };
  const written = above.filter(({ isComment, text }) => !isComment && /[\p{L}\d]/u.test(text));
  const [last, previous] = [written.at(-1), written.at(-2)];
  if (last === undefined)
    return above.slice(-1).find((row) => row.isComment && width > 1 && fits(row));
  if (previous && fits(previous) && last.cells.every((cell) => UNIT.test(cell))) return previous;
  if (fits(last)) return last;
  if (delimiter !== ' ' && filledWidth(last.cells) > 1) {
    throw parseError(
      last.line,
      `${excerpt(last.text)} names ${filledWidth(last.cells)} columns, but line ${body[0].line} ` +
        `has ${width}. If it is a title, use ${bothSpellings('skipLines', last.line)}.`,
    );
  }
  return undefined;
}

/** Tells titles, the header and the data apart. */
export function findLayout(
  { delimiter, rows }: Sample,
  options: TableOptions,
  notes: string[],
): Layout {
  const filled = rows.filter(({ isComment }) => !isComment);
  const numeric = filled.slice(options.header ? 1 : 0).filter(({ hasNumber }) => hasNumber);
  if (numeric.length === 0) {
    const last = filled.at(-1);
    const shown = last === undefined ? '' : ` Line ${last.line} is ${excerpt(last.text)}.`;
    throw new ConcheError('PARSE', `The table has no rows of numbers.${shown}`);
  }
  const width = commonestWidth(numeric);
  const hasLabels = numeric
    .slice(-2)
    .every(({ cells }) => !isNumber(cells[0]) && !isMissing(cells[0]));
  const start =
    options.header === undefined ? firstDataRow(filled, width, hasLabels) : Number(options.header);
  const body = filled.slice(start);
  const above = rows.filter(({ line }) => line < body[0].line);

  let headerRow = options.header ? filled[0] : undefined;
  if (options.header === undefined) {
    headerRow = findHeader(above, delimiter, body, width);
    if (headerRow === undefined) checkNotNumbered(body);
  }
  const skipped = above.filter((row) => !row.isComment && row !== headerRow);
  if (skipped.length > 0) {
    const others = skipped.length > 1 ? `, and ${skipped.length - 1} more above the data` : '';
    notes.push(`Skipped line ${skipped[0].line}, ${excerpt(skipped[0].text)}${others}.`);
  }
  if (headerRow === undefined) return { width, header: undefined, body };
  const names = namesIn(headerRow, delimiter, width);
  if (filledWidth(names) > width) {
    throw parseError(headerRow.line, `there are ${filledWidth(names)} names for ${width} columns.`);
  }
  return { width, header: Array.from({ length: width }, (_, i) => names.at(i) ?? ''), body };
}
