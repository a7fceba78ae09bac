/**
 * Three significant digits at most, or a dash for what was not measured.
 * @param {number | undefined} value
 */
export function figure(value) {
  if (value === undefined || !Number.isFinite(value)) return '–';
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2);
}

/**
 * @param {number | undefined} value Infinity if the run was stopped.
 * @param {number} cap
 */
export function timeFigure(value, cap) {
  return value === Infinity ? `>${cap}` : figure(value);
}

/**
 * A sentence on the ratios of all rows, or none if nothing was measured.
 * @param {string} what
 * @param {number[]} ratios NaN where a program is absent, 0 or Infinity where one was stopped.
 */
export function summary(what, ratios) {
  const known = ratios.filter((ratio) => ratio > 0 && ratio < Infinity);
  if (known.length === 0) return [];
  const mean = Math.exp(known.reduce((sum, ratio) => sum + Math.log(ratio), 0) / known.length);
  const stopped = ratios.filter((ratio) => ratio === 0 || ratio === Infinity).length;
  const range = `from ${figure(Math.min(...known))} to ${figure(Math.max(...known))}`;
  const caveat = stopped > 0 ? ` That leaves out ${stopped} more in which a run was stopped.` : '';
  return [
    `${what}: ${figure(mean)} in the geometric mean of ${known.length} rows, ${range}.${caveat}`,
  ];
}
