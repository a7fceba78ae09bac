function varargout = mtimes(varargin)
%MTIMES  p * q: the product; of arrays, the matrix product.
%   r = mtimes(p, q)
%
%   Arguments:
%     p  An array of polynomials.
%     q  An array of polynomials.
%
%   Results:
%     r  An array of polynomials.
%
%   Example:
%     X = CoCoAPoly({'x'; 'y'});
%     assert(X' * [1 2; 2 3] * X == 'x^2 + 4xy + 3y^2')
%
%   See also @CoCoAPoly/times.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.mtimes', nargout, varargin);
end
