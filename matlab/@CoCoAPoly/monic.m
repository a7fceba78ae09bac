function varargout = monic(varargin)
%MONIC  The polynomial divided by its leading coefficient.
%   q = monic(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     q  A polynomial.
%
%   Example:
%     assert(monic(CoCoAPoly('3xy - x + 6')) == 'xy - 1/3x + 2')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.monic', nargout, varargin);
end
