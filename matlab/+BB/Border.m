function varargout = Border(varargin)
%BORDER  The border of an order ideal.
%   border = BB.Border(O)
%   border = BB.Border(O, 'Name', value, ...)
%
%   Arguments:
%     O  A list of polynomials. Monomials that include all their divisors.
%
%   Options:
%     Ring  A CoCoARing. The ring. Default: that in which the arguments' rings
%           merge.
%
%   Results:
%     border  A list of polynomials. Ascending.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     B = BB.Border({1, 'x'}, 'Ring', 'QQ[x,y,z]');
%             assert(all(B == {'z', 'y', 'xz', 'xy', 'x^2'}))
%
%   See also BB.Box, BB.IsOrderIdeal.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.Border', nargout, varargin);
end
