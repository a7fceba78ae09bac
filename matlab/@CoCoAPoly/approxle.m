function varargout = approxle(varargin)
%APPROXLE  approxlt, or else approxeq.
%   answer = approxle(p, q)
%   answer = approxle(p, q, Precision)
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
%     assert(approxle(CoCoAPoly('y'), CoCoAPoly('0.0001x^3 + x'), 1e-3))
%
%   See also @CoCoAPoly/le.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.approxle', nargout, varargin);
end
