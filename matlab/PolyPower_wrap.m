function varargout = PolyPower_wrap(varargin)
%POLYPOWER_WRAP  A power of a polynomial.
%   g = PolyPower_wrap(f, n)
%   g = PolyPower_wrap(f, n, 'Name', value, ...)
%
%   Arguments:
%     f  A polynomial.
%     n  A whole number. Not negative.
%
%   Results:
%     g  A polynomial.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(PolyPower_wrap(CoCoAPoly('x + 1'), 2) == 'x^2 + 2x + 1')
%
%   See also @CoCoAPoly/mpower.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Toolbox.PolyPower', nargout, varargin);
end
