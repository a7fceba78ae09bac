function varargout = ge(varargin)
%GE  p >= q: p > q or p == q.
%   answer = ge(p, q)
%
%   Leading terms compare by their monomials in the ring's ordering, and then by
%   their coefficients. Zero has the smallest monomial.
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(CoCoAPoly('x^2') >= CoCoAPoly('x^2'))
%
%   See also @CoCoAPoly/approxge.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.ge', nargout, varargin);
end
