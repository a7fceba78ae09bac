function varargout = eq(varargin)
%EQ  p == q: the same polynomial.
%   answer = eq(p, q)
%
%   The rings merge first. Polynomials whose rings do not merge are different.
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(CoCoAPoly('x + y') == CoCoAPoly('y + x'))
%
%   See also @CoCoAPoly/approxeq.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.eq', nargout, varargin);
end
