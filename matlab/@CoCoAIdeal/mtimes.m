function varargout = mtimes(varargin)
%MTIMES  I * J: the products of a generator of each.
%   K = mtimes(I, J)
%   K = mtimes(I, J, 'Name', value, ...)
%
%   Arguments:
%     I  An ideal.
%     J  An ideal or its generators.
%
%   Results:
%     K  An ideal.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(CoCoAIdeal('x') * CoCoAIdeal({'x', 'y'}) == {'x^2', 'x*y'})

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.mtimes', nargout, varargin);
end
