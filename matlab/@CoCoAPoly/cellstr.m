function varargout = cellstr(varargin)
%CELLSTR  The text of each polynomial.
%   texts = cellstr(P)
%
%   Arguments:
%     P  An array of CoCoAPoly.
%
%   Results:
%     texts  A cell array of the same size.
%
%   Example:
%     assert(isequal(cellstr(CoCoAPoly({'2x'; 'xy'})), {'2*x'; 'x*y'}))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.cellstr', nargout, varargin);
end
