function varargout = ne(varargin)
%NE  A ~= B: not the same generators, in the same order.
%   answer = ne(A, B)
%
%   To compare what they generate, use equals.
%
%   Arguments:
%     A  A module.
%     B  A module or the rows of its generators.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(CoCoAModule({'x', 'y'}) ~= CoCoAModule({'2x', 'y'}))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAModule.ne', nargout, varargin);
end
