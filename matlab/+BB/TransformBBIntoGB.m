function varargout = TransformBBIntoGB(varargin)
%TRANSFORMBBINTOGB  From a border basis to the reduced Gröbner basis.
%   basis = BB.TransformBBIntoGB(B)
%   basis = BB.TransformBBIntoGB(B, 'Name', value, ...)
%
%   Arguments:
%     B  An ideal.
%
%   Results:
%     basis  A list of polynomials. By ascending leading term.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(all(BB.TransformBBIntoGB({'y', 'xy', 'x^2'}) == {'y', 'x^2'}))
%
%   See also BB.TransformGBIntoBB.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.TransformBBIntoGB', nargout, varargin);
end
