import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/commands.mjs';
import { label } from '../../src/cli/fit/svg.js';
import { sampled } from '../fit/support.js';
import { conche } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';

const plot = join(scratchFolder(), 'plot.svg');
const table = (name: string, header = '') => `${header}\n${sampled(name).points.join('\n')}\n`;

test('the report has the equations, dimension, noise and residuals', () => {
  const { status, stdout } = conche(['fit', '-'], table('twisted cubic', 't,u,v'));
  expect(status).toBe(0);
  expect(stdout.split('\n')).toEqual([
    '3 equations for 1000 points in t, u, v:',
    '',
    '  t^2 - u = 0',
    '  t*u - v = 0',
    '  u^2 - t*v = 0',
    '',
    'Dimension  1 (a curve)',
    expect.stringMatching(/^Noise {6}0\.000[78]\d* \(estimated\)$/),
    expect.stringMatching(
      /^Residuals {2}root mean square 0\.001\d*, largest 0\.00\d+ \(point \d+\)$/,
    ),
    '',
  ]);
});

test('a cloud is said to have no equations', () => {
  const { status, stdout } = conche(['fit', '-', '--plot', plot], table('Gaussian cloud'));
  expect([status, stdout.split('\n')[0]]).toEqual([0, 'No equations for 1000 points in x, y, z.']);
  expect(readFileSync(plot, 'utf8')).toContain('No equations');
});

test('--json, with chosen columns and a noise for each', () => {
  const { stdout } = conche(
    ['fit', '-', '--json', '--columns', 'u,t', '--noise', '8e-4,9e-4'],
    table('twisted cubic', 't,u,v'),
  );
  expect(JSON.parse(stdout)).toEqual({
    indets: ['u', 't'],
    equations: ['t^2 - u'],
    noise: [8e-4, 9e-4],
    dimension: 1,
  });
});

test('--plot draws the curve through the points', () => {
  expect(conche(['fit', '-', '--plot', plot], table('circle')).status).toBe(0);
  const paths = [...readFileSync(plot, 'utf8').matchAll(/<path d="([^"]*)" fill="none"/g)];
  const [dots, curve] = paths.map(([, d]) =>
    [...d.matchAll(/M([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [+x, +y]),
  );
  expect(dots.length).toBeGreaterThan(900);
  const gaps = dots.map(([x, y]) => Math.min(...curve.map(([u, v]) => Math.hypot(u - x, v - y))));
  expect(Math.max(...gaps)).toBeLessThan(2.5);
});

test('names stay text in the picture', () => {
  expect(label('<a href="x">&\0', 1, 2)).toBe(
    '<text x="1" y="2">&#60;a href=&#34;x&#34;&#62;&#38;\ufffd</text>',
  );
  expect(conche(['fit', '-', '--plot', plot], table('cone', '<script>,a&b,c')).status).toBe(0);
  expect(readFileSync(plot, 'utf8')).not.toMatch(/<script|&[^#]|NaN/);
});

test('wrong usage and a picture that cannot be written have their statuses', () => {
  expect(conche(['fit', '-', '--noise', 'much']).status).toBe(2);
  const { status, stderr } = conche(
    ['fit', '-', '--plot', join(plot, 'inside.svg')],
    table('line'),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('inside.svg')]);
});

test('a picture never overwrites the table', () => {
  const [file, contents] = [`${plot}.csv`, table('line')];
  writeFileSync(file, contents);
  const { status, stderr } = conche(['fit', file, '--plot', relative(root, file)]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('overwrite the input')]);
  expect(readFileSync(file, 'utf8')).toBe(contents);
});
