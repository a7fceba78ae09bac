function varargout = char(varargin)
%CHAR  The generators as text.
%   text = char(A)
%
%   Arguments:
%     A  An ideal.
%
%   Results:
%     text  Text.
%
%   Example:
%     A = CoCoAIdeal({'x^2-1', 'y+x'});
%     assert(strcmp(char(A), '(x^2 - 1, x + y)'))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.char', nargout, varargin);
end
