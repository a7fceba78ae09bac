import { expect, test } from 'vitest';
import { Bench } from '../../scripts/bench/bench.mjs';
import { fingerprints } from '../../scripts/bench/fingerprint.mjs';
import { cyclic, katsura } from '../../scripts/bench/systems/index.mjs';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const newBench = () =>
  new Bench({ folder, peers: ['Singular'], rows: /./, cap: 200, slowCap: 200 });
const hashes = (text: string, p = 0) => fingerprints(Buffer.from(text), p);

test('a fingerprint ignores the order, the scale and the layout', () => {
  const basis = hashes('x1 - 1/2*x2\nx2^2 + 100000000000000000000/3\n');
  expect(basis).toHaveLength(2);
  expect(hashes('# 2 elements\n[3*x2^2+100000000000000000000, \n-x2^1+2*x1^1]:')).toEqual(basis);
  expect(hashes('G:=[x1+6];', 7)).toEqual(hashes('2*x1 - 2', 7));
});

test.each([
  'x1 + 1/2*x2\nx2^2',
  'x1 - 1/3*x2\nx2^2',
  'x1 - 1/2*x3\nx2^2',
  'x1 - 1/2*x2\nx2^3',
  'x1 - 1/2*x2',
])('a fingerprint tells %j apart', (other) =>
  expect(hashes(other)).not.toEqual(hashes('x1 - 1/2*x2\nx2^2')),
);

test('the bases of two programs are compared', async () => {
  const bench = newBench();
  const problem = { system: katsura(4), characteristic: 0 };
  expect((await bench.basis('conche', problem)).size).toBe(13);
  expect((await bench.basis('Singular', problem)).size).toBe(13);
  const impostor = { ...problem, system: { ...cyclic(5), name: 'katsura4' } };
  await expect(bench.basis('Singular in a loop', impostor)).rejects.toThrow(/differ/);
});

test('a run past the cap is stopped, and a failed one is no figure', async () => {
  expect((await newBench().measure(['sleep', '600'], { cap: 0.2 })).seconds).toBe(Infinity);
  await expect(newBench().measure(['false'])).rejects.toThrow(/failed/);
});
