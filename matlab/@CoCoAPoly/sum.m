function varargout = sum(varargin)
%SUM  The sum of a vector, or of each column of a matrix.
%   r = sum(P)
%   r = sum(P, Dimension)
%
%   Arguments:
%     P  An array of CoCoAPoly.
%
%   Options:
%     Dimension  A whole number, or one of 'all'. Default: the first whose
%                length is not 1.
%
%   Results:
%     r  An array of polynomials.
%
%   Example:
%     assert(sum(CoCoAPoly('x') .^ (0:2)) == 'x^2 + x + 1')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.sum', nargout, varargin);
end
