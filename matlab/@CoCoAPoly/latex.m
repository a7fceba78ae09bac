function varargout = latex(varargin)
%LATEX  A polynomial, or a matrix of them, in LaTeX.
%   text = latex(p)
%
%   Arguments:
%     p  An array of CoCoAPoly.
%
%   Results:
%     text  Text.
%
%   Example:
%     assert(~isempty(strfind(latex(CoCoAPoly('x/2')), '\frac{1}{2}')))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.latex', nargout, varargin);
end
