function varargout = get(varargin)
%GET  Parts of a module.
%   [value...] = get(A, keyword...)
%
%   A.gens, A.gBasis and so on give the same.
%
%   Arguments:
%     A        A module.
%     keyword  One or more keywords. 'BaseRing', 'Gens', 'GBasis' ([] until it
%              is computed), 'NumElements' (of the basis once it is computed,
%              else of the generators), 'NumBasisElements', 'String', 'Latex',
%              'NumComponents'.
%
%   Results:
%     value  One output for each keyword.
%
%   Example:
%     A = CoCoAModule({'x', 'y'; '0', 'xy'});
%     [R, count] = get(A, 'BaseRing', 'NumElements');
%     assert(R == CoCoARing('QQ[x,y]') && count == 2 && isempty(get(A, 'GBasis')))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAModule.get', nargout, varargin);
end
