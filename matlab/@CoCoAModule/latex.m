function varargout = latex(varargin)
%LATEX  The generators in LaTeX.
%   text = latex(A)
%
%   Arguments:
%     A  A module.
%
%   Results:
%     text  Text.
%
%   Example:
%     A = CoCoAModule({'x', 'y'; '0', 'xy'});
%     assert(strncmp(latex(A), '\left\langle', 12))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAModule.latex', nargout, varargin);
end
