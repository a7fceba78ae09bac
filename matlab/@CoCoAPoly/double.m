function varargout = double(varargin)
%DOUBLE  The double nearest to a real constant.
%   value = double(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     value  A real number.
%
%   Example:
%     assert(isequal(double(CoCoAPoly({'1/4', '-3'})), [0.25, -3]))
%
%   See also @CoCoAPoly/toNumber.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.double', nargout, varargin);
end
