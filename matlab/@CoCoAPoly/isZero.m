function varargout = isZero(varargin)
%ISZERO  Whether the polynomial is 0.
%   answer = isZero(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(isequal(isZero(CoCoAPoly({'0', '2', 'x'})), [true false false]))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.isZero', nargout, varargin);
end
