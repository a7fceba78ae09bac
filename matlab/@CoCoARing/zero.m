function varargout = zero(varargin)
%ZERO  The ring's zero.
%   p = zero(R)
%
%   Arguments:
%     R  A CoCoARing.
%
%   Results:
%     p  A polynomial.
%
%   Example:
%     R = CoCoARing('QQ[x,y]');
%     assert(zero(R) == 0 && get(zero(R), 'Ring') == R)

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.zero', nargout, varargin);
end
