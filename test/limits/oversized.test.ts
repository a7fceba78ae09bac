// Each input runs in a Node with little memory and time, where a crash or a long wait is a failure.
import { expect, test } from 'vitest';
import { cleanExit, runNodeScript } from '../support/node-script.js';

const CAPS = { addressSpaceMb: 3000, cpuSeconds: 20, flags: ['--max-old-space-size=200'] };

function outcomesOf(calls: string[]) {
  const script = `
    const { BB, CoCoAModule, Dec, GLPK, parseSystem, parseTable } = conche;
    const list = (length, item) => Array.from({ length }, (_, i) => item(i + 1));
    const zeros = (rows, columns) => ({ data: new Float64Array(rows * columns), rows, columns });
    const holes = new Array(4e9);
    for (const call of [${calls.map((call) => `() => ${call}`).join()}]) {
      try {
        await call();
        console.log('done');
      } catch (error) {
        console.log(error.code ?? error);
      }
    }
    console.log(String(new CoCoAPoly('(x + 1)^2')));`;
  return runNodeScript(script, CAPS);
}

test.each([
  [
    'short texts with huge values',
    'LIMIT',
    ['(a+b+c+d+f+g)^100000', '(9^999999)^999999', '1e999999999999', 'x^99999999999'].map(
      (text) => `new CoCoAPoly('${text}')`,
    ),
  ],
  [
    'texts whose many steps would each be affordable',
    'LIMIT',
    [
      'new CoCoAPoly(list(500, (i) => `(a+b+c+d+${i})^40`).join("+"))',
      'new CoCoAPoly(list(300, (i) => `(a+b+c+d+f+${i})`).join("*"))',
      'new CoCoAPoly(list(20000, (i) => `(x+${i})`).join("*"))',
      'new CoCoAPoly(list(40, (i) => `(x${i}+1)`).join("*"))',
      'new CoCoAPoly(list(5000, (i) => `9^999999*x^${i}`).join("+"))',
      'new CoCoAPoly("(".repeat(3000) + "1" + ")*(x+y+z)+1".repeat(3000))',
      'parseSystem(list(200, (i) => `(a+b+c+d+${i})^45`).join("\\n"))',
    ],
  ],
  [
    'huge rings, nesting, order ideals and results',
    'LIMIT',
    [
      'new CoCoARing("QQ[x[1..2000000000]]")',
      'new CoCoAPoly("(".repeat(1e7))',
      'BB.Box([1e9, 1e9], { ring: "QQ[x,y]" })',
      'BB.BBasis(["x^100000", "y^100000"])',
      'new CoCoAIdeal(["x", "y"]).mpower(1e9)',
      'CoCoAPoly.plus(list(5000, (i) => i), list(5000, (i) => [i]))',
      'Num.AppKer(zeros(1, 30000), 0.1)',
      'Dec(new CoCoAPoly(list(60000, (i) => `x^${i}/3`).join("+")), 10000)',
      'String(new CoCoAPoly("9^999999").mtimes("(x+1)^560"))',
    ],
  ],
  [
    'files',
    'LIMIT',
    [
      'parseTable("1.5,".repeat(1e6))',
      `parseTable('"'.repeat(4e6))`,
      'parseSystem("ring r = 0,(" + list(30000, (i) => `a${i}(1..9999)`) + "),dp; x")',
      `parseSystem("symbols('" + "a:9999 ".repeat(30000) + "')\\nx")`,
      'parseSystem("x".repeat(2e7))',
    ],
  ],
  [
    'arrays of billions of holes',
    'LIMIT',
    [
      'new CoCoAIdeal(holes)',
      'new CoCoAModule([holes])',
      'new CoCoARing({ indets: ["x"], ordering: holes })',
      'CoCoAPoly.plus(holes, 1)',
      'new CoCoAPoly("x").divide(holes)',
      'BB.Border(holes)',
      'Num.SubABM([[1]], 0.1, holes)',
      'GLPK.LPSolve("x", holes, [], [], [], "Simplex", "Min")',
      'parseTable("1.5,2", { columns: holes })',
    ],
  ],
  [
    "results too large for JavaScript's heap",
    'OUT_OF_MEMORY',
    [
      'BB.Box([999, 999], { ring: "QQ[x,y]" })',
      'CoCoAPoly.plus(list(3000, (i) => i), list(3000, (i) => [i]))',
      'Num.SVD(zeros(4e6, 1), { thin: true })',
      'Dec(new CoCoAPoly(list(30000, (i) => `x^${i}/3`).join("+")), 10000)',
    ],
  ],
  [
    'inputs that are large but within the limits',
    'done',
    [
      'Dec(list(1e5, (i) => i / 3), 10000)',
      'parseTable(list(20000, (i) => "c" + i) + "\\n" + list(20000, () => 1.5), { columns: list(20000, (i) => "c" + i) })',
      'new CoCoARing({ noindets: 300, ordering: list(300, (i) => list(300, (j) => 1 + (i === j) * 1e9)) }).poly("x[1] + 1")',
    ],
  ],
])('%s end in %s, and the next call works', (_, outcome, calls) => {
  const lines = [...calls.map(() => outcome), 'x^2 + 2*x + 1'];
  expect(outcomesOf(calls)).toEqual(cleanExit(lines.join('\n')));
});
