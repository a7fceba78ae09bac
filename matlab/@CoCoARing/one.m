function varargout = one(varargin)
%ONE  The ring's one.
%   p = one(R)
%
%   Arguments:
%     R  A CoCoARing.
%
%   Results:
%     p  A polynomial.
%
%   Example:
%     R = CoCoARing('QQ[x,y]');
%     assert(one(R) == 1 && get(one(R), 'Ring') == R)

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.one', nargout, varargin);
end
