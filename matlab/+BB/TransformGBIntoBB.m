function varargout = TransformGBIntoBB(varargin)
%TRANSFORMGBINTOBB  From a Gröbner basis to the border basis.
%   basis = BB.TransformGBIntoBB(G)
%   basis = BB.TransformGBIntoBB(G, 'Name', value, ...)
%
%   Arguments:
%     G  An ideal.
%
%   Results:
%     basis  A list of polynomials. By ascending border term.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(all(BB.TransformGBIntoBB({'y', 'x^2'}) == {'y', 'xy', 'x^2'}))
%
%   See also BB.TransformBBIntoGB.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.TransformGBIntoBB', nargout, varargin);
end
