function varargout = approxne(varargin)
%APPROXNE  Whether some coefficient differs by a precision or more.
%   answer = approxne(p, q)
%   answer = approxne(p, q, Precision)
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
%     assert(approxne(CoCoAPoly('x + y'), CoCoAPoly('0.0001x^3 + x - y'), 1e-3))
%
%   See also @CoCoAPoly/ne.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.approxne', nargout, varargin);
end
