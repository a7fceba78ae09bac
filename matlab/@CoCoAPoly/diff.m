function varargout = diff(varargin)
%DIFF  The partial derivative.
%   Q = diff(P)
%   Q = diff(P, Indeterminate, Order)
%   Q = diff(P, Order)
%
%   Arguments:
%     P  An array of CoCoAPoly.
%
%   Options:
%     Indeterminate  A CoCoAPoly, or text. Default: the only one that occurs.
%     Order          A whole number. How often it is taken. Default: 1.
%
%   Results:
%     Q  An array of polynomials.
%
%   Example:
%     assert(diff(CoCoAPoly('x^3y'), 'x') == '3x^2y')
%     assert(diff(CoCoAPoly('x^3'), 2) == '6x')
%
%   See also @CoCoAPoly/jacobian.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.diff', nargout, varargin);
end
