function varargout = plus(varargin)
%PLUS  I + J: the generators of both.
%   K = plus(I, J)
%
%   Arguments:
%     I  An ideal.
%     J  An ideal or its generators.
%
%   Results:
%     K  An ideal.
%
%   Example:
%     I = CoCoAIdeal({'x^2', 'x*y'});
%     assert(equals(I + CoCoAIdeal('x'), 'x'))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.plus', nargout, varargin);
end
