function varargout = gcd(varargin)
%GCD  The monic greatest common divisor.
%   g = gcd(p, q)
%   g = gcd(p, q, 'Name', value, ...)
%
%   Arguments:
%     p  A polynomial, or an array of them.
%     q  A polynomial, or an array of them.
%
%   Results:
%     g  A polynomial.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(gcd(CoCoAPoly('2x^2 - 2y^2'), CoCoAPoly('x^3 + y^3')) == 'x + y')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.gcd', nargout, varargin);
end
