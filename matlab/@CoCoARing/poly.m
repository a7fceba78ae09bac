function varargout = poly(varargin)
%POLY  Read text or numbers in this ring, or bring polynomials into it.
%   p = poly(R, source)
%
%   A polynomial of another ring is converted name by name, whatever its field.
%
%   Arguments:
%     R       A CoCoARing.
%     source  A polynomial, or an array of them.
%
%   Results:
%     p  A polynomial.
%
%   Example:
%     p = poly(CoCoARing('ZZ/(7)[x,y]'), '(x + y)^7');
%     assert(strcmp(char(p), 'x^7 + y^7'))
%     assert(poly(get(p, 'Ring'), CoCoAPoly('8x')) == 'x')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoARing.poly', nargout, varargin);
end
