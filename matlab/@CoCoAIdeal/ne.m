function varargout = ne(varargin)
%NE  A ~= B: not the same generators, in the same order.
%   answer = ne(A, B)
%
%   To compare what they generate, use equals.
%
%   Arguments:
%     A  An ideal.
%     B  An ideal or its generators.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(CoCoAIdeal({'x', 'y'}) ~= CoCoAIdeal({'2x', 'y'}))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.ne', nargout, varargin);
end
