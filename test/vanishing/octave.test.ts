import { testInOctave } from '../support/octave.js';

const DATA = `t = (1:30)';
  P = [4 * cos(t) + 1, sin(t) + 1e-3 * cos(t .^ 2)];
  xy = CoCoAPoly('x*y');
  same = @(A, B) numel(A) == numel(B) && all(A == B);`;

testInOctave({
  "ABM takes both of ApCoCoA's orders": `${DATA}
    scaled = Num.ABM(P, 0.01, 'NormalizeType', 3);
    assert(~same(scaled, Num.ABM(P, 0.01)));
    assert(same(scaled, Num.ABM(P, 0.01, 1e-11, 3)));
    assert(same(scaled, Num.ABM(P, 0.01, 1e-11, [], 3)));
    [G, O] = Num.ABM(P, 0.01, 1e-11, xy, 3);
    assert(~any(O == xy) && same(G, Num.ABM(P, 0.01, 'ForbiddenTerms', xy, 'NormalizeType', 3)));`,
  "AVI takes both of ApCoCoA's orders": `${DATA}
    named = Num.AVI(P, 0.01, 'Delta', 1e-3, 'NormalizeType', 1, 'RREFNormalizeType', 4, ...
                    'RREFUseEps', true, 'RREFType', 2);
    assert(~same(named, Num.AVI(P, 0.01, 1e-3, 1)));
    assert(same(named, Num.AVI(P, 0.01, 1e-3, 1, 4, true, 2)));
    assert(same(Num.AVI(P, 0.01, 1e-11, [], 3), Num.AVI(P, 0.01, 1e-11, 3)));
    [~, O] = Num.AVI(P, 0.01, 1e-11, xy, 3);
    assert(~any(O == xy));`,
  'EXTABM takes one tolerance or two, and then its options': `
    Q = [1 2 3; 4 5 6; 7 11 12];
    V = [1 0.1 0.2];
    [G, ~, ~, vanishing] = Num.EXTABM(Q, V, 0.1, 0.1, 1e-11, 2);
    assert(numel(G) == 4 && numel(vanishing) == 1);
    assert(numel(Num.EXTABM(Q, V, 0.1, 'MaxDegree', 1)) == 1);`,
});
