function varargout = char(varargin)
%CHAR  A polynomial as text that reads back, here and in MATLAB.
%   text = char(p)
%
%   An array is written in brackets.
%
%   Arguments:
%     p  An array of CoCoAPoly.
%
%   Results:
%     text  Text.
%
%   Example:
%     assert(strcmp(char(CoCoAPoly('3yx - .5')), '3*x*y - 1/2'))
%     assert(strcmp(char(CoCoAPoly({'x', 'y'; '1', '0'})), '[x, y; 1, 0]'))
%
%   See also @CoCoAPoly/cellstr, @CoCoAPoly/latex.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.char', nargout, varargin);
end
