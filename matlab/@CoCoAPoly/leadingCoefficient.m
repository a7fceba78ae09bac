function varargout = leadingCoefficient(varargin)
%LEADINGCOEFFICIENT  The largest term's coefficient, as an exact constant.
%   q = leadingCoefficient(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     q  A polynomial.
%
%   Example:
%     assert(leadingCoefficient(CoCoAPoly('3xy - x + 6')) == '3')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.leadingCoefficient', nargout, varargin);
end
