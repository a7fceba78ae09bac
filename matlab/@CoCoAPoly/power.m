function varargout = power(varargin)
%POWER  p .^ n: the power, element by element.
%   r = power(p, n)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%     n  A whole number, or an array of them. Not negative.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     assert(isequal(CoCoAPoly('2x') .^ (0:2), CoCoAPoly({'1', '2x', '4x^2'})))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.power', nargout, varargin);
end
