function varargout = factor(varargin)
%FACTOR  The irreducible factors, over the rationals or modulo a prime.
%   factors = factor(p)
%   factors = factor(p, 'Name', value, ...)
%
%   As for numbers and for MATLAB's symbolic objects, p is prod(factors): a
%   factor is listed as often as it divides, and a constant other than 1 comes
%   first.
%
%   Arguments:
%     p  A CoCoAPoly.
%
%   Results:
%     factors  A list of polynomials.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     p = CoCoAPoly('2x^3 - 2x^2y');
%     F = factor(p);
%     assert(prod(F) == p && isequal(degree(F), [0 1 1 1]))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.factor', nargout, varargin);
end
