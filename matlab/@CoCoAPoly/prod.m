function varargout = prod(varargin)
%PROD  The product of a vector, or of each column of a matrix.
%   r = prod(P)
%   r = prod(P, Dimension)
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
%     assert(prod(CoCoAPoly('x') - [1 2]) == 'x^2 - 3x + 2')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.prod', nargout, varargin);
end
