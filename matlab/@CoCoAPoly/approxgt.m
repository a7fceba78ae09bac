function varargout = approxgt(varargin)
%APPROXGT  As p > q, without the terms below a precision.
%   answer = approxgt(p, q)
%   answer = approxgt(p, q, Precision)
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
%     assert(approxgt(CoCoAPoly('x^2'), CoCoAPoly('0.0001x^3 + 9y + 1'), 1e-3))
%
%   See also @CoCoAPoly/gt.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.approxgt', nargout, varargin);
end
