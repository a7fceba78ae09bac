function varargout = gt(varargin)
%GT  p > q: a larger leading term.
%   answer = gt(p, q)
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
%     assert(CoCoAPoly('x^2') > CoCoAPoly('9y + 1'))
%
%   See also @CoCoAPoly/approxgt.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.gt', nargout, varargin);
end
