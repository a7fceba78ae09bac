function varargout = mpower(varargin)
%MPOWER  I^n: the products of n generators.
%   K = mpower(I, n)
%   K = mpower(I, n, 'Name', value, ...)
%
%   Arguments:
%     I  An ideal.
%     n  A whole number.
%
%   Results:
%     K  An ideal.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(CoCoAIdeal({'x', 'y'})^2 == {'x^2', 'x*y', 'y^2'})

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.mpower', nargout, varargin);
end
