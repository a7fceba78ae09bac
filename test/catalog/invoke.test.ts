import { expect, test } from 'vitest';
import { TOPICS } from '../../src/catalog/index.js';
import { invoke } from '../../src/catalog/invoke.js';
import { operation } from '../../src/catalog/operation.js';
import * as t from '../../src/catalog/types/index.js';
import { EMPTY, numberValue, type Value } from '../../src/catalog/value.js';
import { CoCoAIdeal, CoCoAModule, CoCoAPoly, CoCoARing, ConcheError } from '../../src/index.js';

const text = (content: string): Value => ({ kind: 'text', text: content });
const valueOf = (given: unknown): Value =>
  typeof given === 'number'
    ? numberValue(given)
    : typeof given === 'string'
      ? text(given)
      : (given as Value);
const X = t.poly().write(new CoCoAPoly('x'));

const echo = operation({
  name: 'Num.Echo',
  summary: '',
  example: '',
  required: { epsilon: t.number() },
  optional: { delta: t.number(), normalizeType: t.choice(1, 2)(), method: t.choice('Fast')() },
  named: { forbidden: t.polys() },
  otherForms: [['delta', 'forbidden', 'normalizeType']],
  results: { options: t.text() },
  run: (_, options) =>
    Object.entries(options)
      .map((entry) => entry.join('='))
      .join(' '),
});
const call = (values: unknown[], outputs = 1) =>
  invoke(echo, values.map(valueOf), outputs, () => ({}));

test.each([
  [[], ''],
  [[5, 2, 'FAST'], 'delta=5 normalizeType=2 method=Fast'],
  [[EMPTY, 2], 'normalizeType=2'],
  [[5, X, 1], 'delta=5 forbidden=x normalizeType=1'],
  [[EMPTY, EMPTY, 1], 'forbidden= normalizeType=1'],
  [[5, 'FORBIDDEN', X, 'normalizetype', 1], 'delta=5 forbidden=x normalizeType=1'],
])('optional arguments %#', async (rest, options) => {
  expect(await call([0.1, ...rest])).toEqual([text(options)]);
});

test.each([
  [[], 'epsilon is missing from Num.Echo(epsilon)'],
  [['a'], "epsilon must be a real number, not the text 'a'"],
  [[1, 'Delt', 3], "Did you mean 'Delta'?"],
  [[1, 'Delta'], "'Delta' has no value"],
  [[1, 2, 'Delta', 3], 'Delta is given twice'],
  [[1, 'Delta', 3, 4], '4 is one argument too many'],
  [[1, 'NormalizeType', 7], 'one of 1, 2, not 7'],
  [[1, 5, 2, 'Fast', 9], '9 is one argument too many'],
])('a wrong call %j says what is wrong', async (values, words) => {
  await expect(call(values)).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(words),
  });
});

test('too many outputs are refused', async () => {
  await expect(call([1], 2)).rejects.toThrow('one output, not 2');
});

const matrix = (size: number[], ...items: number[]): Value => ({
  kind: 'double',
  size,
  re: Float64Array.from(items),
});
const CARELESS: Value[] = [
  ...[0, 1, 2, -1, 0.1, NaN, 1e300].map(numberValue),
  ...['', 'x', 'Lex', '__proto__'].map(text),
  EMPTY,
  X,
  matrix([0, 2]),
  matrix([1, 2], 1, 1),
  matrix([2, 2], 1, 2, 3, 4),
  matrix([2, 1, 2], 1, 2, 3, Infinity),
  { kind: 'double', size: [1, 1], re: Float64Array.of(1), im: Float64Array.of(1) },
  { kind: 'integer', size: [1, 1], items: [2n ** 63n] },
  { kind: 'cell', size: [1, 2], items: [text('x'), matrix([1, 2], 1, 1)] },
  { kind: 'struct', fields: new Map() },
  t.polys().write([]),
  t.polys().write(['1', 'x - y'].map((item) => new CoCoAPoly(item, { ring: 'ZZ/(5)[x,y]' }))),
  t
    .polys()
    .write(
      ['x^2', 'y^2 - 0.5'].map(
        (item) => new CoCoAPoly(item, { ring: new CoCoARing({ typ: 'RD', indets: ['x', 'y'] }) }),
      ),
    ),
  t.ring().write(new CoCoARing('QQ[x,y]')),
  t.ideal().write(new CoCoAIdeal(['x^2', 'y - 1'])),
  t.ideal().write(new CoCoAIdeal([])),
  t.module().write(new CoCoAModule([['x', 'y']])),
];

function readsAs(type: { read: (value: Value) => unknown }, value: Value) {
  try {
    return type.read(value) !== undefined;
  } catch (error) {
    return !(error instanceof ConcheError);
  }
}

test('careless arguments give every operation a result or a coded error', async () => {
  let state = 1;
  const pick = <T>(items: T[]) => items[(state = (state * 48271) % 2147483647) % items.length];
  const faults = new Set<string>();
  for (const entry of TOPICS.flatMap((topic) => topic.operations)) {
    const [required, optional] = [entry.required, entry.optional].map((types) =>
      Object.values(types).map((type) => CARELESS.filter((value) => readsAs(type, value))),
    );
    for (let round = 0; round < 25; round++) {
      const slots = [...required, ...optional.slice(0, round % (optional.length + 1))];
      const values = slots.map((fitting) => pick(fitting.length > 0 ? fitting : CARELESS));
      await invoke(entry, values, Object.keys(entry.results).length, () => ({})).catch((error) => {
        if (!(error instanceof ConcheError) || error.code === 'INTERNAL')
          faults.add(`${entry.name}: ${error}`);
      });
    }
  }
  expect([...faults]).toEqual([]);
});

test('the elements of an array share one timeout', async () => {
  const given: number[] = [];
  const slow = operation({
    name: 'Num.Slow',
    summary: '',
    example: '',
    required: { p: t.poly() },
    each: ['p'],
    results: { p: t.poly() },
    async runAsync({ p }, { timeoutMs }) {
      given.push(timeoutMs);
      await new Promise((resolve) => setTimeout(resolve, 30));
      return p;
    },
  });
  const polys: Value = { kind: 'polys', size: [1, 3], items: Array(3).fill(new CoCoAPoly('x')) };
  await invoke(slow, [polys, text('TimeoutMs'), numberValue(50)], 1, () => ({}));
  expect([given[0], given[1] < 25, given[2]]).toEqual([50, true, 0]);
});
