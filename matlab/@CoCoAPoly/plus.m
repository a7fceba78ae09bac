function varargout = plus(varargin)
%PLUS  p + q: the sum, element by element.
%   r = plus(p, q)
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     assert(CoCoAPoly('x^2 - 1') + CoCoAPoly('y + x') + 1 == 'x^2 + x + y')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.plus', nargout, varargin);
end
