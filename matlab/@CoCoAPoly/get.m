function varargout = get(varargin)
%GET  Parts of a polynomial.
%   [value...] = get(p, keyword...)
%
%   'Terms' has a row [coefficient, exponents...] for each term, largest first.
%   Its coefficients are the nearest doubles, while the polynomial stays exact;
%   a complex one takes two columns. For an array, each output is a cell array.
%
%   Arguments:
%     p        An array of CoCoAPoly.
%     keyword  One or more keywords. 'Ring', 'Terms', 'String', 'Latex'.
%
%   Results:
%     value  One output for each keyword.
%
%   Example:
%     [R, terms] = get(CoCoAPoly('3xy - 1'), 'Ring', 'Terms');
%     assert(R == CoCoARing('QQ[x,y]') && isequal(terms, [3 1 1; -1 0 0]))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.get', nargout, varargin);
end
