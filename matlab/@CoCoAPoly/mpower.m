function varargout = mpower(varargin)
%MPOWER  p ^ n: the power of a polynomial or of a square matrix.
%   r = mpower(p, n)
%
%   Arguments:
%     p  An array of CoCoAPoly.
%     n  A whole number. Not negative. The power 0 is 1, also of 0.
%
%   Results:
%     r  An array of polynomials.
%
%   Example:
%     assert(CoCoAPoly('x + 1')^3 == 'x^3 + 3x^2 + 3x + 1')
%
%   See also @CoCoAPoly/power.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.mpower', nargout, varargin);
end
