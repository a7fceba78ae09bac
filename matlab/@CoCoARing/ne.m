function varargout = ne(varargin)
%NE  R ~= S: another field, other indeterminates or another ordering.
%   answer = ne(R, S)
%
%   Arguments:
%     R  A CoCoARing.
%     S  A CoCoARing.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(CoCoARing('QQ[x,y]') ~= CoCoARing('QQ[y,x]'))
%     assert(~neq(CoCoARing(), CoCoARing()))
%
%   See also @CoCoARing/neq.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.ne', nargout, varargin);
end
