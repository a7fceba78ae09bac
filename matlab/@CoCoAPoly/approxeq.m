function varargout = approxeq(varargin)
%APPROXEQ  Whether every coefficient differs by less than a precision.
%   answer = approxeq(p, q)
%   answer = approxeq(p, q, Precision)
%
%   A missing term counts as 0.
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
%     assert(approxeq(CoCoAPoly('x + y'), CoCoAPoly('0.0001x^3 + y + x'), 1e-3))
%
%   See also @CoCoAPoly/eq.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.approxeq', nargout, varargin);
end
