function varargout = get(varargin)
%GET  Parts of an ideal.
%   [value...] = get(A, keyword...)
%
%   A.gens, A.gBasis and so on give the same.
%
%   Arguments:
%     A        An ideal.
%     keyword  One or more keywords. 'BaseRing', 'Gens', 'GBasis' ([] until it
%              is computed), 'NumElements' (of the basis once it is computed,
%              else of the generators), 'NumBasisElements', 'String', 'Latex'.
%
%   Results:
%     value  One output for each keyword.
%
%   Example:
%     A = CoCoAIdeal({'x^2-1', 'y+x'});
%     [R, count] = get(A, 'BaseRing', 'NumElements');
%     assert(R == CoCoARing('QQ[x,y]') && count == 2 && isempty(get(A, 'GBasis')))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.get', nargout, varargin);
end
