import { expect, test } from 'vitest';
import { katsura, systemText } from '../../scripts/bench/systems/index.mjs';
import { CoCoAIdeal } from '../../src/index.js';
import { conche } from '../support/cli.js';

test.each([
  [[], 'x^2 + y^2 = 1\nx = y', 'x - y\ny^2 - 1/2\n'],
  [['--ordering', 'lex', '--certify'], 'x^2 + y^2 = 1\nx = y', 'y^2 - 1/2\nx - y\n'],
  [['--characteristic', '7'], 'x^2 + y^2 = 1\nx = y', 'x - y\ny^2 + 3\n'],
  [['--eliminate', 't'], 'x = t^2, y = t^3', 'x^3 - y^2\n'],
  [[], 'x, x - 1', '1\n'],
  [[], 'x - x', ''],
  [['--json'], 'y,x\n5\nx*y - 1', '{"ring":"ZZ/(5)[y,x]","basis":["y*x - 1"]}\n'],
  [['--json'], 'x - x', '{"ring":"QQ[x]","basis":[]}\n'],
])('gb %j of %j', (options, system, stdout) => {
  expect(conche(['gb', '-', ...options], system)).toEqual({ status: 0, stdout, stderr: '' });
});

test('a basis that is written in many pieces arrives whole', () => {
  const system = katsura(9);
  const ring = `ZZ/(32003)[${system.indets}]`;
  const basis = new CoCoAIdeal(system.polys, { ring }).groebnerBasis().map(String);
  expect(conche(['gb', '-'], systemText(system, 32003)).stdout).toBe(`${basis.join('\n')}\n`);
  expect(JSON.parse(conche(['gb', '-', '--json'], systemText(system, 32003)).stdout)).toEqual({
    ring,
    basis,
  });
});
