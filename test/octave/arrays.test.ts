import { describe } from 'vitest';
import { testInOctave } from '../support/octave.js';

const XY = "x = CoCoAPoly('x'); y = CoCoAPoly('y');";

// The oracle is Octave itself: a statement must do to polynomials what it does to numbers.
const asForNumbers = (statement: string) => `
  N = reshape(1:12, 3, 4); x = CoCoAPoly('x');
  A = N; q = 20; ${statement}; expected = B;
  A = x * N; q = 20 * x; ${statement};
  assert(isa(B, 'CoCoAPoly') && isequal(size(B), size(expected)))
  assert(isequal(B, x * expected))`;

const STATEMENTS = [
  'B = A(2, 3)',
  'B = A(end)',
  'B = A(end, end - 1)',
  'B = A(:, 2:3)',
  'B = A(:)',
  'B = A([3 1], :)',
  'B = A(N > 4 & N < 9)',
  'B = A([1 2; 3 4])',
  'B = A([])',
  'B = A(2, :, end)',
  "B = A'",
  "B = A.'",
  'B = reshape(A, 2, [])',
  'B = reshape(A, [2 3 2]); B = B(:, end)',
  'B = permute(A, [3 1 2])',
  'B = repmat(A, 2, 1)',
  'B = [fliplr(A), flipud(A), flip(A, 2)]',
  'B = [A; A(1, :)]',
  'B = [A, []]',
  'B = [[]; A]',
  'B = [A(1, 1), q; q, A(2, 2)]',
  'B = cat(3, A, A)',
  'B = []; for k = 1:3, B = [B, A(k)]; end',
  'B = A; B(2, 2) = q',
  'B = A; B(:, 1) = q',
  'B = A; B(:, [1 2]) = A(:, [4 3])',
  'B = A; B(N > 6) = 0',
  'B = A; B(5, 6) = q',
  'B = A(1, :); B(end + 1) = q',
  'B = A; B(end + 1, :) = A(1, :)',
  'clear B; B(2, 3) = q',
  'B = A; B(2, :) = []',
  'B = A; B(:, [1 end]) = []',
  'B = A(:); B(N(:) > 3) = []',
  's.field = A; s.field(2) = q; B = s.field(1:3)',
  'c = {A}; c{1}(2) = q; B = c{1}(1:3)',
  'B = sum(A)',
  'B = sum(A, 2)',
  'B = sum(A(2, :))',
  'B = sum(reshape(A, 2, 3, 2), 2)',
  'B = sum(A(:, []), 2)',
  'B = sum(A([]))',
  'B = A + q',
  'B = A(:, 1) - A(1, :)',
  'B = -A',
  'B = A .* (1:4)',
  "B = (1:3)' .* A",
  "B = A * N'",
  "B = N' * A",
  'B = 2 * A',
  'B = A(1:3, []) * zeros(0, 2)',
  'B = reshape(A, 3, 1, 4) + A(1, 1:2)',
  'B = A(1, []) + q',
];

describe('arrays of polynomials', () => {
  testInOctave({
    ...Object.fromEntries(STATEMENTS.map((statement) => [statement, asForNumbers(statement)])),
    'have the shape of their numbers': `
      for shape = {[1 1], [1 3], [3 1], [2 3], [0 0], [1 0], [2 3 2]}
        N = ones(shape{1}); P = CoCoAPoly(N);
        for question = {@size, @numel, @length, @ndims, @isempty, @isscalar, @isvector, @isrow, @iscolumn}
          assert(isequal(question{1}(P), question{1}(N)), '%s', func2str(question{1}))
        end
        [m, n] = size(P);
        assert(m == size(N, 1) && m * n == numel(N) && size(P, 2) == size(N, 2))
      end`,
    'multiply, and take powers, as matrices': `${XY}
      A = [x, y; 1, x];
      assert(isequal(A^2, [x^2 + y, 2*x*y; 2*x, x^2 + y]))
      assert(isequal(A^5, A * A * A * A * A) && isequal(A^0, eye(2)))
      assert(isequal(A.^2, [x^2, y^2; 1, x^2]) && isequal(prod(A), [x, x*y]))
      assert(prod(A, 'all') == x^2 * y && (0 * x)^0 == 1)`,
    'compare element by element, with numbers on either side': `${XY}
      assert(isequal([x, y; [1, 0]] == [x, 0], logical([1 0; 0 1])))
      assert(isequal(2 < [x, 1, 3], [true false true]) && isequal([x, 1, 3] <= 2, [false true false]))
      assert('x + y' == x + y && islogical(x ~= y))`,
    'give their text in braces': `${XY}
      P = [x + y, x * y; 1, x^2];
      assert(strcmp(P{1, 2}, 'x*y') && strcmp(P{end}, 'x^2') && strcmp(P{1}(1:3), 'x +'))
      assert(isequal(P{:, 1}, {'x + y'; '1'}))`,
    'keep the ring of each element, and read numbers in that of their neighbour': `${XY}
      F = CoCoARing('ZZ/(7)[x,y]');
      P = [x, y, poly(F, 'x')];
      assert(get(P(2), 'Ring') == CoCoARing('QQ[y]') && get(P(3), 'Ring') == F)
      Q = [poly(F, 'x'), 8, 'xy']; Q(5) = 9;
      assert(isequal(cellstr(Q), {'x', '1', 'x*y', '0', '2'}) && get(Q(4), 'Ring') == F)`,
    'join a cell array as one cell': `${XY}
      c = [{1}, [x, y]];
      assert(iscell(c) && numel(c) == 2 && isequal(c{2}, [x, y]))`,
    'stay exact behind their terms': `${XY}
      p = (x / 3 + 1e-30)^40 - (x / 3)^40;
      terms = get(p, 'Terms');
      assert(size(terms, 1) == 40 && terms(1, 2) == 39)
      assert(3 * (1/3 * x) == x && x + 0.1 + 0.2 == x + 0.3)
      assert(strcmp(char(x * uint64(18446744073709551615)), '18446744073709551615*x'))
      assert(strcmp(char(x + intmin('int64')), 'x - 9223372036854775808'))`,
    'take complex numbers': `${XY}
      assert((x + 1i) * (x - 1i) == x^2 + 1)
      R = CoCoARing('Typ', 'CD', 'Indets', {'x'});
      assert(CoCoAPoly('Ring', R, 'Terms', [2i 1; 3 0]) == 2i * x + 3)`,
    'answer to dots': `${XY}
      P = [x + y, x * y]; I = CoCoAIdeal(P);
      assert(P(1).Ring == CoCoARing('QQ[x,y]') && isequal(P(2).terms, [1 1 1]))
      assert(P(1).plus(1) == x + y + 1 && strcmp(I.gens{2}, 'x*y'))
      J = CoCoAIdeal.ofPoints([1 2]); assert(isequal(gbasis(J), [y - 2, x - 1]))
      assert(I.basering.Noindets == 2 && I.numBasisElements == 0 && isempty(I.gBasis))`,
    'refuse what numbers refuse': `${XY}
      P = [x, y];
      assertFails(@() P + [x, y, x], 'conche:INVALID_ARGUMENT', '1-by-2 and 1-by-3');
      assertFails(@() P * P, 'conche:INVALID_ARGUMENT', '.*');
      assertFails(@() P^2, 'conche:INVALID_ARGUMENT', '.^');
      assertFails(@() x^-1, 'conche:INVALID_ARGUMENT', 'negative');
      assertFails(@() x^0.5, 'conche:INVALID_ARGUMENT', 'whole number');
      assertFails(@() x + NaN, 'conche:INVALID_ARGUMENT', 'NaN');
      assertFails(@() P(3), 'Octave:index-out-of-bounds', '3');
      assertFails(@() vertcat(P, x), '', 'mismatch');
      assertFails(@() horzcat(CoCoAIdeal(x), x), 'conche:INVALID_ARGUMENT', 'cell array');
      assertFails(@() poly(CoCoARing('ZZ/(5)[x]'), 'x') + poly(CoCoARing('ZZ/(7)[x]'), 'x'), ...
        'conche:RING_MISMATCH', 'ZZ/(5)');`,
    'take no comparison for a polynomial': `${XY}
      assertFails(@() horzcat(x - 1, x * y == 2), 'conche:INVALID_ARGUMENT', 'compares');
      assertFails(@() CoCoAIdeal([x == 1, x == y]), 'conche:INVALID_ARGUMENT', 'compares');
      assertFails(@() CoCoAPoly(x == 1), 'conche:INVALID_ARGUMENT', 'logical');`,
    'are true where they are not zero': `${XY}
      assert(isequal(any([x, 0; 0 * x, 0]), [true false]) && isequal(all([x, 0; y, x], 2), [false; true]))
      taken = false; if x, taken = true; end; if 0 * x, taken = false; end; assert(taken)`,
    'display tidily': `${XY}
      p = x^2 - 1; P = [p, y; 1, x * y]; R = get(p, 'Ring'); I = CoCoAIdeal([p, x + y], 1);
      lines = @(varargin) sprintf('%s\\n', varargin{:});
      assert(strcmp(evalc('p'), lines('p = x^2 - 1')) && strcmp(evalc('disp(p)'), lines('x^2 - 1')))
      assert(strcmp(evalc('P'), lines('P = 2x2 CoCoAPoly', '  x^2 - 1   y', '  1         x*y')))
      assert(strcmp(evalc('R'), lines('R = QQ[x]')) && strcmp(evalc('p + 1'), lines('ans = x^2')))
      assert(strcmp(evalc('I'), lines('I = ideal in QQ[x,y], generated by', '  x^2 - 1', '  x + y', ...
        'with a stored Groebner basis of size 2')))
      W = (x + y) .^ (5:6);
      assert(strncmp(evalc('W'), sprintf('W = 1x2 CoCoAPoly\\n  (1)  x^5 + 5'), 32))
      assert(numel(evalc('(x + y + 1)^60')) < 5000)`,
  });
});
