import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/commands.mjs';
import { largest } from './support.js';

// What examples/magnetometer.csv was simulated with.
const GAINS = [
  [1.1, 0.05, -0.03],
  [0.05, 0.92, 0.04],
  [-0.03, 0.04, 1.02],
];
const OFFSET = [12, -7.5, 20];
const NOISE = 0.15;

test("the calibration example recovers the sensor's faults", () => {
  const output = execFileSync(process.execPath, ['examples/calibrate-sensor.mjs'], {
    cwd: root,
    encoding: 'utf8',
  });
  const rows = (name: string) =>
    [...output.matchAll(new RegExp(`^${name}: (.*)$`, 'gm'))].map(([, line]) =>
      line.split(' ').map(Number),
    );
  expect(largest(rows('offset')[0].map((value, j) => value - OFFSET[j]))).toBeLessThan(0.06);
  expect(Math.abs(rows('noise')[0][0] / NOISE - 1)).toBeLessThan(0.1);
  const undone = rows('correction').flatMap((row, i) =>
    GAINS.map((column, j) =>
      row.reduce((sum, entry, k) => sum + entry * column[k], i === j ? -1 : 0),
    ),
  );
  expect(undone).toHaveLength(9);
  expect(largest(undone)).toBeLessThan(0.002);
  expect(rows('error before')[0][0]).toBeGreaterThan(10);
  expect(rows('error after')[0][0]).toBeLessThan(1.1 * NOISE);
});
