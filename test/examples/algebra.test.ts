import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { root } from '../../scripts/lib/commands.mjs';
import { CoCoARing } from '../../src/index.js';

/** The indented lines below each heading. */
function runExample(name: string): string[][] {
  const output = execFileSync(process.execPath, [`examples/${name}`], {
    cwd: root,
    encoding: 'utf8',
  });
  return output
    .trimEnd()
    .split(/\n(?! )/)
    .map((part) => part.split('\n  ').slice(1));
}

function expectHandAt(pose: string, target: number[]): void {
  const [base, shoulder, elbow] = [...pose.matchAll(/-?[\d.]+/g)].map(
    ([degrees]) => (Number(degrees) * Math.PI) / 180,
  );
  const reach = 0.4 * Math.cos(shoulder) + 0.3 * Math.cos(shoulder + elbow);
  const height = 0.4 * Math.sin(shoulder) + 0.3 * Math.sin(shoulder + elbow);
  const hand = [reach * Math.cos(base), reach * Math.sin(base), height];
  expect(Math.hypot(...hand.map((value, i) => value - target[i]))).toBeLessThan(1e-5);
}

it("the robot arm's poses put its hand on the target", () => {
  const [usual, stretched, far, overhead] = runExample('robot-arm.mjs');
  expect(new Set(usual).size).toBe(4);
  for (const pose of usual) expectHandAt(pose, [0.3, 0.2, 0.25]);
  expect(stretched.map((pose) => pose.endsWith('elbow 0.0000° (singular)'))).toEqual([true, true]);
  for (const pose of stretched) expectHandAt(pose, [0.2, 0.3, 0.6]);
  expect([far, overhead]).toEqual([
    ['out of reach'],
    ['on the axis, where the base can turn freely'],
  ]);
});

it("the surfaces' equations are the classical ones", () => {
  const ring = new CoCoARing('QQ[x,y,z]');
  const classical = [
    '((y^2-x^2)/2 + 2/9*z^3 + 2/3*z)^3 - 6*z*((y^2-x^2)/4 - z/4*(x^2+y^2+8/9*z^2) + 2/9*z)^2',
    '(x^2+y^2+z^2+3)^2 - 16*(x^2+y^2)',
    'x^2+y^2+z^2-1',
  ];
  expect(runExample('implicit-surface.mjs').map(([line]) => String(ring.poly(line)))).toEqual(
    classical.map((text) => String(ring.poly(text).monic())),
  );
});
