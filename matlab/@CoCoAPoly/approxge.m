function varargout = approxge(varargin)
%APPROXGE  approxgt, or else approxeq.
%   answer = approxge(p, q)
%   answer = approxge(p, q, Precision)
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
%     assert(approxge(CoCoAPoly('x^2'), CoCoAPoly('0.0001x^3 + x^2'), 1e-3))
%
%   See also @CoCoAPoly/ge.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.approxge', nargout, varargin);
end
