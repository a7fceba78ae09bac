import { expect, test } from 'vitest';
import { CoCoAPoly, CoCoARing, Dec } from '../../src/index.js';
import { failsWith } from '../support/failures.js';

test.each([
  [2 / 3, 3, '0.666'],
  [-28.9709, 3, '-28.970'],
  [0.29, 2, '0.29'],
  [0.5, 4, '0.5'],
  [7.9, 0, '7'],
  [1.5e-7, 8, '0.00000015'],
  [1e21, 2, '1000000000000000000000'],
  [12n, 2, '12'],
  ['1/7', 25, '0.1428571428571428571428571'],
])('Dec(%s, %i) cuts off', (value, digits, text) => {
  expect(Dec(value, digits)).toBe(text);
});

test('names, indices and exponents keep their digits', () => {
  const ring = new CoCoARing('QQ[x1,y[2,3]]');
  expect(Dec(ring.poly('-2/3*x1^12 + y[2,3]/8 - 22/7'), 2)).toBe(
    '-0.66*x1^12 + 0.12*y[2,3] - 3.14',
  );
  const complex = new CoCoAPoly({ ring: 'CD[z]', terms: [[{ re: -1.239, im: 2.555 }, 1]] });
  expect(Dec(complex, 2)).toBe(String(complex).replace('1.239', '1.23').replace('2.555', '2.55'));
});

test('lists and matrices keep their shape', () => {
  expect(Dec([[[1.26, 2]], ['x/3']], 1)).toEqual([[['1.2', '2']], ['0.3*x']]);
  expect(Dec({ data: Float64Array.of(1.26, 2), rows: 2, columns: 1 }, 1)).toEqual([['1.2'], ['2']]);
});

test('bad input is a coded error', () => {
  const endless: never[] = [];
  endless.push(endless as never);
  expect(() => Dec(endless, 2)).toThrow(failsWith('LIMIT'));
  expect(() => Dec(1, 1e9)).toThrow(failsWith('LIMIT'));
  expect(() => Dec(NaN, 2)).toThrow(failsWith('INVALID_ARGUMENT', /finite/));
  expect(() => Dec(1, -1)).toThrow(failsWith('INVALID_ARGUMENT', /digits/));
  expect(() => Dec(null as never, 1)).toThrow(failsWith('INVALID_ARGUMENT'));
});
