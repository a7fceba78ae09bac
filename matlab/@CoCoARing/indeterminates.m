function varargout = indeterminates(varargin)
%INDETERMINATES  The indeterminates, as polynomials.
%   X = indeterminates(R)
%
%   Arguments:
%     R  A CoCoARing.
%
%   Results:
%     X  A list of polynomials.
%
%   Example:
%     X = indeterminates(CoCoARing('QQ[x,y]'));
%     assert(X(1)^2 - X(2) == 'x^2 - y')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.indeterminates', nargout, varargin);
end
