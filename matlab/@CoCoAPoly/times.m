function varargout = times(varargin)
%TIMES  p .* q: the product, element by element.
%   r = times(p, q)
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Results:
%     r  A polynomial.
%
%   Example:
%     X = CoCoAPoly({'x', 'y'});
%     assert(isequal(X .* X.', CoCoAPoly({'x^2', 'xy'; 'xy', 'y^2'})))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.times', nargout, varargin);
end
