function varargout = isConstant(varargin)
%ISCONSTANT  Whether no indeterminate occurs.
%   answer = isConstant(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(isequal(isConstant(CoCoAPoly({'0', '2', 'x'})), [true true false]))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.isConstant', nargout, varargin);
end
