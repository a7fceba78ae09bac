function varargout = mrdivide(varargin)
%MRDIVIDE  p / q: the quotient, if nothing remains.
%   r = mrdivide(p, q)
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     assert(CoCoAPoly('x^2 - 1') / CoCoAPoly('x + 1') / 3 == '1/3x - 1/3')
%
%   See also @CoCoAPoly/divide.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.mrdivide', nargout, varargin);
end
