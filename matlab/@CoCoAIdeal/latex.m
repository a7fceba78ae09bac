function varargout = latex(varargin)
%LATEX  The generators in LaTeX.
%   text = latex(A)
%
%   Arguments:
%     A  An ideal.
%
%   Results:
%     text  Text.
%
%   Example:
%     A = CoCoAIdeal({'x^2-1', 'y+x'});
%     assert(strncmp(latex(A), '\left\langle', 12))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.latex', nargout, varargin);
end
