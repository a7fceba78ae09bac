import { expect, test } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import * as structured from '../../scripts/bench/systems/structured.mjs';
import { CoCoAIdeal, CoCoAModule } from '../../src/index.js';
import { runSingular } from '../support/singular.js';

const indets = Array.from({ length: 6 }, (_, i) => `x${i + 1}`);
const ringOf = (characteristic: number, names = indets) =>
  `${characteristic === 0 ? 'QQ' : `ZZ/(${characteristic})`}[${names.join()}]`;

/** Large enough to be read off Schreyer's frame, with one degenerate generator at the end. */
function sparseRows(seed: number, rank: number, isHomogeneous: boolean) {
  const random = seeded(seed);
  const below = (bound: number) => Math.floor(random.uniform(0, bound));
  const term = (degree: number) =>
    [1 + below(5), ...Array.from({ length: degree }, () => indets[below(6)])].join('*');
  const rows = Array.from({ length: 4 + 2 * rank }, (_, i) => {
    const degree = 2 + below(2);
    const row = Array<string>(rank).fill('0');
    for (let k = 0; k < (seed % 3 === 0 && i === 0 ? 3 : 2); k++) {
      row[below(rank)] +=
        `${k === 0 ? '+' : '-'}${term(isHomogeneous || k === 0 ? degree : below(degree + 1))}`;
    }
    return row;
  });
  const odd = [
    rows[0].map(() => '0'),
    rows[0],
    rows[1].map((entry) => `x1*(${entry})`),
    rows[0].map(() => '3'),
  ];
  return [...rows, odd[seed % 4]];
}

const CASES = [0, 2, 32003].flatMap((characteristic) =>
  [1, 2].flatMap((rank) =>
    [true, false].map((isHomogeneous) => ({ characteristic, rank, isHomogeneous })),
  ),
);

test.each(CASES)('sparse syzygies generate what Singular’s do: %o', (setting) => {
  const { characteristic, rank, isHomogeneous } = setting;
  const inputs = Array.from({ length: 12 }, (_, i) => sparseRows(i + 1, rank, isHomogeneous));
  const answers = runSingular(
    inputs.map((rows) => ({
      ring: { characteristic, indets, ordering: 'DegRevLex' },
      script: `module S = syz(module(${rows.map((row) => `[${row.join()}]`).join()}));
        emit(string(transpose(matrix(S, ${rows.length}, ncols(S)))));
        ${isHomogeneous ? 'emit(size(minbase(S)));' : ''}`,
    })),
  );
  const ring = ringOf(characteristic);
  inputs.forEach((rows, i) => {
    const entries = answers[i][0].split(',');
    const width = rows.length;
    const theirs = entries.flatMap((_, k) => (k % width ? [] : [entries.slice(k, k + width)]));
    const ours = new CoCoAModule(rows, { ring }).syzygies({ seed: i });
    expect(ours.equals(new CoCoAModule(theirs, { ring })), rows.join(';')).toBe(true);
    if (isHomogeneous) expect(ours.gens, rows.join(';')).toHaveLength(Number(answers[i][1]));
  });
});

test.each([
  structured.adjacentMinors(4, 4),
  structured.commutingMatrices(3),
  structured.minors(4, 4),
])(
  'the syzygies of the $name are as few as Singular’s minimal ones',
  ({ indets: names, polys }) => {
    const ideal = new CoCoAIdeal(polys, { ring: ringOf(0, names) });
    const ours = ideal.syzygies().gens.map((row) => `[${row.join()}]`);
    const [[fewest, missing, strange]] = runSingular([
      {
        ring: { characteristic: 0, indets: names, ordering: 'DegRevLex' },
        script: `ideal I = ${polys.join()}; module S = syz(I); module T = ${ours.join()};
          emit(size(minbase(S))); emit(size(reduce(S, std(T)))); emit(size(module(matrix(I) * matrix(T))));`,
      },
    ]);
    expect([ours.length, 0, 0]).toEqual([fewest, missing, strange].map(Number));
  },
);
