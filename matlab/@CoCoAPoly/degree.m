function varargout = degree(varargin)
%DEGREE  The total degree; -1 for zero.
%   d = degree(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     d  A whole number.
%
%   Example:
%     assert(isequal(degree(CoCoAPoly({'x^2y + x', '0'})), [3, -1]))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.degree', nargout, varargin);
end
