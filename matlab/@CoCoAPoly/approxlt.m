function varargout = approxlt(varargin)
%APPROXLT  As p < q, without the terms below a precision.
%   answer = approxlt(p, q)
%   answer = approxlt(p, q, Precision)
%
%   Leading coefficients that differ by less than the precision are equal.
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Options:
%     Precision  A real number. Default: 1e-15.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(approxlt(CoCoAPoly('2x'), CoCoAPoly('0.0001x^3 + 3x - y'), 1e-3))
%
%   See also @CoCoAPoly/lt.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.approxlt', nargout, varargin);
end
