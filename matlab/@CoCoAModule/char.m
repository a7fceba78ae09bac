function varargout = char(varargin)
%CHAR  The generators as text.
%   text = char(A)
%
%   Arguments:
%     A  A module.
%
%   Results:
%     text  Text.
%
%   Example:
%     A = CoCoAModule({'x', 'y'; '0', 'xy'});
%     assert(strcmp(char(A), '([x, y], [0, x*y])'))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAModule.char', nargout, varargin);
end
