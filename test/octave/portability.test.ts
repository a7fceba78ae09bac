import { expect, test } from 'vitest';
import { octaveOnly } from './portability.js';
import { filesIn, helpExamples } from './sources.js';

const OCTAVE_TRANSPORT = 'matlab/+conche/+internal/openPipes.m';

test.each([
  '# comment',
  'x = "text";',
  'if a != b, end',
  'if !a, end',
  'x += 1;',
  'x++;',
  'y = x ** 2;',
  'if a, b; endif',
  'unwind_protect',
  'y = f(x)(1);',
  'y = f(x){1};',
  'y = [1 2](1);',
  'y = {1, 2}{1};',
  "y = 'abc'(1);",
  "y = x'(1);",
  "printf('%d', 1);",
  'n = rows(A);',
  'y = __secret__(x);',
  'assert(x, 1, 1e-9);',
  'function f(x = 1)',
  'y = x\'; z = "a"; w = x\';',
])('the check refuses %s', (code) => {
  expect(octaveOnly(code)).not.toEqual([]);
});

test.each([
  `x = 'say "#!" and it''s += fine'; % endif # "`,
  "y = [a' b']; z = c{1}(2); w = s.(name)(1); v = c{1}{2};",
  'f = @(x)(x + 1); rows = 3; y = rows + s.columns;',
  "assert(f(a, b) <= 1, 'too large: %d', a);",
  'x = 1 + ... # "anything"\n 2;',
])('the check accepts %s', (code) => {
  expect(octaveOnly(code)).toEqual([]);
});

test('only the Octave transport has Octave-only code', () => {
  const samples = filesIn('docs', '.md').flatMap(([path, text]) =>
    [...text.matchAll(/^```matlab\n(.*?)^```/gms)].map((block) => [path, block[1]] as const),
  );
  const sources = [...filesIn('matlab', '.m'), ...helpExamples(), ...samples];
  const faulty = sources.filter(([, code]) => octaveOnly(code).length > 0);
  expect(
    faulty.map(([path, code]) => (path === OCTAVE_TRANSPORT ? path : [path, octaveOnly(code)])),
  ).toEqual([OCTAVE_TRANSPORT]);
});
