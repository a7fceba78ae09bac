import { expect, test } from 'vitest';
import { conche } from '../support/cli.js';

test.each([
  [[], 'x^2, x*y + y^2', 'x*y + y^2\nx^2\ny^3\nx*y^2\n'],
  [
    ['--json', '--certify', '--ordering', 'Lex', '--characteristic', '7'],
    'x = y^2, y^2 = 6',
    '{"ring":"ZZ/(7)[x,y],Lex","basis":["y^2 + 1","x + 1","x*y + y"],"orderIdeal":["1","y"]}\n',
  ],
])('border %j of %j', (options, system, stdout) => {
  expect(conche(['border', '-', ...options], system)).toEqual({ status: 0, stdout, stderr: '' });
});

test('border fails on a curve', () => {
  const { status, stdout, stderr } = conche(['border', '-'], 'x*y = 1');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('dimension 1');
});
