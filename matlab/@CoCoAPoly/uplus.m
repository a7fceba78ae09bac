function varargout = uplus(varargin)
%UPLUS  +p: the same polynomial.
%   r = uplus(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     assert(+CoCoAPoly('x - 1') == 'x - 1')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.uplus', nargout, varargin);
end
