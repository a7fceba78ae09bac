import { expect, test } from 'vitest';
import { katsura, standardSystem, systemText } from '../../scripts/bench/systems/index.mjs';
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

test.each([
  { name: 'katsura7', characteristic: 0, prefix: 'x' },
  { name: 'noon6', characteristic: 0, prefix: 'x' },
  { name: 'cyclic7', characteristic: 2, prefix: 'x' },
  { name: 'katsura7', characteristic: 4294967311, prefix: 'x' },
  { name: 'noon6', characteristic: 32003, prefix: 'long'.repeat(45) },
])('the lines of $name in characteristic $characteristic are its polynomials', (input) => {
  const { name, characteristic, prefix } = input;
  const system = standardSystem(name);
  const renamed = (text: string) => text.replaceAll('x', prefix);
  const ring = `${characteristic ? `ZZ/(${characteristic})` : 'QQ'}[${renamed(system.indets.join())}]`;
  const basis = new CoCoAIdeal(system.polys.map(renamed), { ring }).groebnerBasis();
  for (const threads of ['1', '3']) {
    const { stdout } = conche(
      ['gb', '-', '--threads', threads],
      renamed(systemText(system, characteristic)),
    );
    expect(stdout === `${basis.map(String).join('\n')}\n`).toBe(true);
  }
});

test('long lines after many short ones are passed on in pieces, within a small memory budget', () => {
  const short = Array.from({ length: 600 }, (_, i) => `a^${i}*b^${599 - i}`);
  const long = Array.from({ length: 40 }, (_, i) => `y${i}^700 - t^20`);
  const sum = [...'uvw'].map((letter) => letter.repeat(200)).join(' + ');
  const input = [`t - (${sum} + 1)`, ...short, ...long].join(',\n');
  const { status, stdout } = conche(
    ['gb', '-', '--characteristic', '32003', '--threads', '1', '--max-memory', '24'],
    input,
  );
  expect(status).toBe(0);
  expect(stdout.length).toBeGreaterThan(24 * 2 ** 20);
});
