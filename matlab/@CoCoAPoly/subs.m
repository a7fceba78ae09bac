function varargout = subs(varargin)
%SUBS  Replace indeterminates, all at once.
%   Q = subs(P, old, new)
%
%   Arguments:
%     P    An array of CoCoAPoly.
%     old  A list of polynomials. Indeterminates, or their names.
%     new  An array of polynomials. One for each of old. If P and old are
%          single, any array will do.
%
%   Results:
%     Q  An array of polynomials.
%
%   Example:
%     x = CoCoAPoly('x'); y = CoCoAPoly('y');
%     assert(subs(x^2 - y, [x y], [y + 1, x]) == (y + 1)^2 - x)
%     assert(isequal(double(subs(x^2, x, 1:3)), [1 4 9]))
%
%   See also @CoCoAPoly/compose.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.subs', nargout, varargin);
end
