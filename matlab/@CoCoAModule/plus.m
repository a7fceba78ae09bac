function varargout = plus(varargin)
%PLUS  M + N: the generators of both.
%   S = plus(M, N)
%
%   Arguments:
%     M  A module.
%     N  A module or the rows of its generators.
%
%   Results:
%     S  A module.
%
%   Example:
%     M = CoCoAModule({'x', 'y'; '0', 'x^2'});
%     assert(isElem(M + CoCoAModule({'0', 'y'}), {'x', '0'}))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAModule.plus', nargout, varargin);
end
