function varargout = neq(varargin)
%NEQ  R ~= S: another field, other indeterminates or another ordering.
%   answer = neq(R, S)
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
%   See also @CoCoARing/ne.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.neq', nargout, varargin);
end
