function varargout = groebnerBasis(varargin)
%GROEBNERBASIS  The reduced Groebner basis, called as in the Symbolic Math Toolbox.
%   G = groebnerBasis(F)
%   G = groebnerBasis(F, Indeterminates)
%   G = groebnerBasis(F, 'Name', value, ...)
%
%   It is sorted by ascending leading term, as every basis in Conche is.
%
%   Arguments:
%     F  A list of polynomials.
%
%   Options:
%     Indeterminates  A list of indeterminates or of their names. All that
%                     occur, largest first. Default: the ring's.
%     MonomialOrder   One of 'degreeInverseLexicographic',
%                     'degreeLexicographic', 'lexicographic'. Default: the
%                     ring's ordering.
%
%   Results:
%     G  A list of polynomials.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     F = CoCoAPoly({'x^2 + y^2 - 1', 'x - y'});
%     G = gbasis(F, {'y', 'x'}, 'MonomialOrder', 'lexicographic');
%     assert(isequal(cellstr(G), {'x^2 - 1/2', 'y - x'}))
%
%   See also @CoCoAPoly/gbasis, CoCoAIdeal.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.groebnerBasis', nargout, varargin);
end
