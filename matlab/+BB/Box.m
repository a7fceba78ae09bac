function varargout = Box(varargin)
%BOX  The order ideal of all divisors of a monomial.
%   O = BB.Box(exponents)
%   O = BB.Box(exponents, 'Name', value, ...)
%
%   Arguments:
%     exponents  A real vector. Of the monomial.
%
%   Options:
%     Ring  A CoCoARing. The ring. Default: Q in x, y, z, or in x[1] to x[n].
%
%   Results:
%     O  A list of polynomials. Ascending.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(all(BB.Box([1 1]) == {1, 'y', 'x', 'xy'}))
%
%   See also BB.Border.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.Box', nargout, varargin);
end
