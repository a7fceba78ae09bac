function varargout = divide(varargin)
%DIVIDE  Division with remainder, by several polynomials.
%   [quotients, remainder] = divide(p, divisors)
%   [quotients, remainder] = divide(p, divisors, 'Name', value, ...)
%
%   Each term, largest first, goes to the first divisor whose leading monomial
%   divides it.
%
%   Arguments:
%     p         A polynomial.
%     divisors  A list of polynomials.
%
%   Results:
%     quotients  A list of polynomials. One for each divisor.
%     remainder  A polynomial.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     p = CoCoAPoly('x^2y + xy^2 + y^2'); F = CoCoAPoly({'xy - 1', 'y^2 - 1'});
%     [Q, r] = divide(p, F);
%     assert(Q * F.' + r == p && r == 'x + y + 1')
%
%   See also @CoCoAPoly/rdivide.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.divide', nargout, varargin);
end
