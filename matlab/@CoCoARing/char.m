function varargout = char(varargin)
%CHAR  The ring as text that CoCoARing reads back.
%   text = char(R)
%
%   Arguments:
%     R  A CoCoARing.
%
%   Results:
%     text  Text.
%
%   Example:
%     assert(strcmp(char(CoCoARing('Noindets', 2)), 'QQ[x[1],x[2]]'))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.char', nargout, varargin);
end
