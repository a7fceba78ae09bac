import { describe } from 'vitest';
import { testInOctave } from '../support/octave.js';

const hidden = (code: string) => `
  figure('Visible', 'off'); closer = onCleanup(@() close('all')); t = (1:300)';
  drawn = @(h) [get(h, 'XData')(:), get(h, 'YData')(:), get(h, 'ZData')(:)];
  ${code}`;

describe('conche.plot', () => {
  testInOctave({
    'draws a curve far from the origin, and then the points': hidden(`
      P = [cos(t), sin(t)] + 1e6; h = conche.plot(conche.fit(P), P);
      C = [get(h(1), 'XData'); get(h(1), 'YData')]' - 1e6; C = C(~isnan(C(:, 1)), :);
      assertNear([min(C), max(C)], [-1 -1 1 1], 1e-3), assert(max(abs(hypot(C(:, 1), C(:, 2)) - 1)) < 1e-3)
      assert(isequal(get(h(2), 'XData'), P(:, 1)') && ~ishold())`),
    'draws a surface in slices': hidden(`
      h = conche.plot(CoCoAPoly('x^2 + 4y^2 + z^2 - 16')); C = drawn(h(1)); C = C(~isnan(C(:, 1)), :);
      assertNear(max(C), [4 2 4], 0.1), assert(max(abs(C .^ 2 * [1; 4; 1] - 16)) < 0.05)`),
    'draws a curve in space by projection': hidden(`
      s = sin(t); P = [s, s .^ 2, s .^ 3] + 1e-3 * [sin(t .^ 2), cos(t .^ 2), sin(t .^ 3)];
      h = conche.plot(conche.fit(P), P); C = drawn(h(1));
      assert(size(C, 1) == 300 && max(abs(C(:, 1) .^ 3 - C(:, 3))) < 2e-3)`),
    'draws each polynomial, also one without zeros, and keeps names as text': hidden(`
      h = conche.plot(CoCoAPoly({'a_1 - 2*b', 'a_1^2 + 1'}), [], [0 2 0 1]); label = get(gca(), 'XLabel');
      assert(numel(h) == 3 && all(isnan(get(h(2), 'XData'))) && isequal(axis(), [0 2 0 1]))
      assert(strcmp(get(label, 'String'), 'a_1') && strcmp(get(label, 'Interpreter'), 'none'))`),
    'refuses what it cannot draw': `
      assertFails(@() conche.plot(CoCoAPoly('x')), 'conche:INVALID_ARGUMENT', 'has 1');
      assertFails(@() conche.plot(CoCoAPoly('xy'), [1 2 3]), 'conche:INVALID_ARGUMENT', 'row of 2');
      assertFails(@() conche.plot(CoCoAPoly('xy'), [], [1 0 0 1]), 'conche:INVALID_ARGUMENT', 'limits');`,
  });
});
