function varargout = ne(varargin)
%NE  p ~= q: different polynomials.
%   answer = ne(p, q)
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
%     assert(CoCoAPoly('x + y') ~= CoCoAPoly('x - y'))
%
%   See also @CoCoAPoly/approxne.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.ne', nargout, varargin);
end
