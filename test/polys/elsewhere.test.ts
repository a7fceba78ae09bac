import { expect, test } from 'vitest';
import { CoCoARing } from '../../src/index.js';
import { testInOctave } from '../support/octave.js';
import { runSingular } from '../support/singular.js';

// The value at x = 2, y = -3, worked out by hand.
const CASES = [
  ['Q[x,y]', '-x^2/3 + 1/4x*y^3 - 1/6', '-15'],
  ['RD[x,y]', '1e21x^2 - 2.5e20x*y', '5.5e+21'],
  ['RD[x,y]', '1e-7x + 1.5e-7y', '-2.5e-7'],
  ['CD[x,y]', '(1.5 - 2i)x - 1e-7i*y^2 + 1', '4 - 4.0000009i'],
];

testInOctave(
  Object.fromEntries(
    CASES.map(([ring, text, value]) => [
      `Octave reads ${text} as printed`,
      `x = 2; y = -3; assert(abs((${new CoCoARing(ring).poly(text)}) / (${value}) - 1) < 1e-14)`,
    ]),
  ),
);

test('Singular reads doubles as printed', () => {
  const script = CASES.slice(1).map(([ring, text, value]) => {
    const ratio = `subst(${new CoCoARing(ring).poly(text)}, x, 2, y, -3) / (${value.replace('i', '*i')})`;
    return `emit(${ratio});`;
  });
  const ring = { characteristic: 0, indets: ['t'] };
  const [ratios] = runSingular([
    { ring, script: `ring c = (complex, 30, i), (x, y), dp; ${script.join('')}` },
  ]);
  expect(ratios).toEqual(['1', '1', '1']);
});
