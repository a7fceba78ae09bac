function varargout = BorderDivAlg(varargin)
%BORDERDIVALG  Divide by a border prebasis.
%   [quotients, remainder] = BB.BorderDivAlg(f, O, prebasis)
%   [quotients, remainder] = BB.BorderDivAlg(f, O, prebasis, 'Name', value,
%       ...)
%
%   Arguments:
%     f         A polynomial.
%     O         A list of polynomials. Monomials that include all their
%               divisors.
%     prebasis  A list of polynomials. A polynomial for each border term, in any
%               order.
%
%   Options:
%     Ring  A CoCoARing. The ring. Default: that in which the arguments' rings
%           merge.
%
%   Results:
%     quotients  A list of polynomials. One for each polynomial of the prebasis.
%     remainder  A polynomial. Its terms lie in O.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     G = {'x^2 + x + 1', 'xy + y', 'y^2 + x + 1'};
%             [Q, r] = BB.BorderDivAlg('x^3y^2 - xy^2 + x^2 + 2', {1, 'x', 'y'}, G);
%             assert(Q(2) == '-y' && r == '-3x - 1')
%
%   See also @CoCoAPoly/divide.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.BorderDivAlg', nargout, varargin);
end
