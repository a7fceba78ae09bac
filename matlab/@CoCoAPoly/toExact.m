function varargout = toExact(varargin)
%TOEXACT  The polynomial with rational coefficients in place of doubles.
%   q = toExact(p)
%   q = toExact(p, Tolerance)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Options:
%     Tolerance  A real number. Each double becomes the simplest fraction this
%                close to it. Default: none.
%
%   Results:
%     q  A polynomial.
%
%   Example:
%     p = CoCoAPoly('0.33334x + 2.00001', CoCoARing('Typ', 'RD', 'Indets', {'x'}));
%     assert(strcmp(char(toExact(p, 1e-3)), '1/3*x + 2'))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.toExact', nargout, varargin);
end
