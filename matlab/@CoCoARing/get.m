function varargout = get(varargin)
%GET  Parts of a ring.
%   [value...] = get(R, keyword...)
%
%   Arguments:
%     R        A CoCoARing.
%     keyword  One or more keywords. 'Typ', 'Order', 'Noindets', 'Indets',
%              'Ordering' (a matrix), 'String'.
%
%   Results:
%     value  One output for each keyword.
%
%   Example:
%     [names, weights] = get(CoCoARing('QQ[x,y]'), 'Indets', 'Ordering');
%     assert(isequal(names, {'x', 'y'}) && isequal(weights, [1 1; 0 -1]))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.get', nargout, varargin);
end
