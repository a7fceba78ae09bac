function varargout = eliminate(varargin)
%ELIMINATE  The equations that follow once some indeterminates are eliminated.
%   G = eliminate(F, indeterminates)
%   G = eliminate(F, indeterminates, 'Name', value, ...)
%
%   Arguments:
%     F               A list of polynomials.
%     indeterminates  A list of indeterminates or of their names.
%
%   Results:
%     G  A list of polynomials.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(eliminate(CoCoAPoly({'x = t^2', 'y = t^3'}), 't') == 'x^3 - y^2')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.eliminate', nargout, varargin);
end
