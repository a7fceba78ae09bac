function varargout = eq(varargin)
%EQ  A == B: the same generators, in the same order.
%   answer = eq(A, B)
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
%     assert(CoCoAIdeal({'x', 'y'}) == CoCoAIdeal({'x', 'y'}))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.eq', nargout, varargin);
end
