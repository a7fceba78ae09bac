function varargout = uminus(varargin)
%UMINUS  -p: the negative.
%   r = uminus(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     assert(-CoCoAPoly('x - 1') == '1 - x')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.uminus', nargout, varargin);
end
