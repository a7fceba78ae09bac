function varargout = rdivide(varargin)
%RDIVIDE  p ./ q: the quotient, if nothing remains.
%   r = rdivide(p, q)
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     assert(isequal(CoCoAPoly('6x') ./ [2 4], CoCoAPoly({'3x', '3/2x'})))
%
%   See also @CoCoAPoly/divide.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.rdivide', nargout, varargin);
end
