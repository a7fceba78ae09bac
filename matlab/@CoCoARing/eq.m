function varargout = eq(varargin)
%EQ  R == S: the same field, indeterminates and ordering.
%   answer = eq(R, S)
%
%   Arguments:
%     R  A CoCoARing.
%     S  A CoCoARing.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(CoCoARing() == CoCoARing('QQ[x[1]]'))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.eq', nargout, varargin);
end
