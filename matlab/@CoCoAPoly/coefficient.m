function varargout = coefficient(varargin)
%COEFFICIENT  A monomial's coefficient, as an exact constant.
%   c = coefficient(p, monomial)
%
%   Arguments:
%     p         A CoCoAPoly, or an array of them.
%     monomial  A polynomial, or an array of them.
%
%   Results:
%     c  A polynomial.
%
%   Example:
%     x = CoCoAPoly('x');
%     assert(isequal(double(coefficient((x + 1)^3, x .^ (0:4))), [1 3 3 1 0]))
%
%   See also @CoCoAPoly/toNumber.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.coefficient', nargout, varargin);
end
