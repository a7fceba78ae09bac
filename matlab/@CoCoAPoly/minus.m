function varargout = minus(varargin)
%MINUS  p - q: the difference, element by element.
%   r = minus(p, q)
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     assert(1/3 - CoCoAPoly('x') == '1/3 - x')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.minus', nargout, varargin);
end
