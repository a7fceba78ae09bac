import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import { CoCoARing, GLPK, type ProgramResult } from '../../src/index.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();

function randomProgram(seed: number, isMixed: boolean) {
  const random = seeded(seed);
  const whole = (low: number, high: number) => Math.floor(random.uniform(low, high + 1));
  const names = Array.from({ length: whole(2, 9) }, (_, j) => `x${j + 1}`);
  const form = () =>
    names
      .map((name) => `${whole(0, 1) ? '+' : '-'} ${whole(0, 2) ? whole(1, 9) : 0} * ${name}`)
      .join(' ');
  const rows = Array.from({ length: whole(1, 8) }, () => ({
    left: form(),
    relation: ['=', '<=', '<=', '<=', '>='][whole(0, 4)],
    right: whole(-8, 20),
  }));
  const integers = names.filter((_, j) => isMixed && (j === 0 || whole(0, 1)));
  const bounds = names.map((name) => [
    integers.includes(name) || whole(0, 4) ? whole(-5, 0) : -Infinity,
    integers.includes(name) || whole(0, 2) ? whole(0, 9) : Infinity,
  ]);
  return {
    names,
    goal: form(),
    rows,
    bounds,
    integers,
    sense: whole(0, 1) ? 'Min' : 'Max',
  } as const;
}
type Program = ReturnType<typeof randomProgram>;

function byGlpsol({ names, goal, rows, bounds, integers, sense }: Program) {
  const bound = (value: number) =>
    String(value).replace('-Infinity', '-inf').replace('Infinity', '+inf');
  const text = [
    ...[
      sense,
      goal,
      'Subject To',
      ...rows.map((row) => `${row.left} ${row.relation} ${row.right}`),
    ],
    ...[
      'Bounds',
      ...names.map((name, j) => `${bound(bounds[j][0])} <= ${name} <= ${bound(bounds[j][1])}`),
    ],
    ...(integers.length > 0 ? ['General', ...integers] : []),
    'End\n',
  ];
  const [input, output] = [join(folder, 'program.lp'), join(folder, 'solution')];
  writeFileSync(input, text.join('\n').replaceAll('* ', ''));
  const flags = integers.length > 0 ? ['--nointopt', '--nopresol'] : ['--exact', '--nopresol'];
  const log = execFileSync('glpsol', ['--lp', input, ...flags, '-w', output], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  if (/UNBOUNDED/.test(log)) return { status: 'UNBOUNDED' };
  if (/NO (PRIMAL |INTEGER )?FEASIBLE/.test(log)) return { status: 'INFEASIBLE' };
  const objective = Number(/^s .* (\S+)$/m.exec(readFileSync(output, 'utf8'))![1]);
  return { status: integers.length > 0 ? 'INTEGER OPTIMAL' : 'OPTIMAL', objective };
}

function byConche({ names, goal, rows, bounds, integers, sense }: Program, seed: number) {
  const [EQ, LE, GE] = ['=', '<=', '>='].map((relation) =>
    rows
      .filter((row) => row.relation === relation)
      .map(({ left, right }) => `${left} - (${right})`),
  );
  const options = { ring: new CoCoARing({ indets: names }) };
  return integers.length > 0
    ? GLPK.MIPSolve(goal, EQ, LE, GE, bounds, integers, [], sense, options)
    : GLPK.LPSolve(goal, EQ, LE, GE, bounds, seed % 2 ? 'Simplex' : 'InterP', sense, options);
}

function expectExactlyFeasible({ rows, goal, integers, names }: Program, result: ProgramResult) {
  const { ring } = result.objective!;
  const point = result.solution.map((poly, j) => String(ring.poly(names[j]).minus(poly)));
  expect(String(ring.poly(goal).evaluateExact(point))).toBe(String(result.objective));
  for (const { left, relation, right } of rows) {
    const sign = Math.sign(ring.poly(left).minus(right).evaluateExact(point).toNumber());
    expect({ '=': [0], '<=': [-1, 0], '>=': [0, 1] }[relation]).toContain(sign);
  }
  for (const name of integers) expect(point[names.indexOf(name)]).toMatch(/^-?\d+$/);
}

test.each([
  { kind: 'linear', count: 200 },
  { kind: 'mixed', count: 100 },
])('$count random $kind programs agree with glpsol', async ({ kind, count }) => {
  const seen = new Set<string>();
  for (let seed = 1; seed <= count; seed++) {
    const program = randomProgram(seed, kind === 'mixed');
    const [theirs, ours] = [byGlpsol(program), await byConche(program, seed)];
    // glpsol stops at an unbounded relaxation, without asking whether there is a whole solution.
    const isOpen = kind === 'mixed' && theirs.status === 'UNBOUNDED';
    expect(isOpen ? ['UNBOUNDED', 'INFEASIBLE'] : [theirs.status], `seed ${seed}`).toContain(
      ours.status,
    );
    seen.add(ours.status);
    if (theirs.objective === undefined) continue;
    expect(ours.objective!.toNumber(), `seed ${seed}`).toBeCloseTo(theirs.objective, 7);
    expectExactlyFeasible(program, ours);
  }
  expect(seen.size).toBe(3);
});
