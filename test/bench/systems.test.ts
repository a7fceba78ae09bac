import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { standardSystem } from '../../scripts/bench/systems/index.mjs';

test.each([
  ['cyclic5', 70],
  ['katsura5', 32],
  ['eco6', 16],
  ['noon4', 73],
  ['reimer4', 36],
])('%s has its known %i solutions, by Singular', (name, solutions) => {
  const { indets, polys } = standardSystem(name);
  const input = `ring r = 32003, (${indets}), dp; ideal i = ${polys}; vdim(std(i)); quit;`;
  expect(Number(execFileSync('Singular', ['-q'], { input }))).toBe(solutions);
});
