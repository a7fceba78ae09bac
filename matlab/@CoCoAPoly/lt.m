function varargout = lt(varargin)
%LT  p < q: a smaller leading term.
%   answer = lt(p, q)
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
%     assert(CoCoAPoly('2x') < CoCoAPoly('3x - y'))
%
%   See also @CoCoAPoly/approxlt.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.lt', nargout, varargin);
end
