function object = CoCoAIdeal(varargin)
%COCOAIDEAL  An ideal of a ring of polynomials.
%   I = CoCoAIdeal()
%   I = CoCoAIdeal(Generators, ComputeNow)
%   I = CoCoAIdeal('Name', value, ...)
%
%   The generators are a row or a column of polynomials, or a cell array of
%   texts, equations or term matrices. They will also do for an ideal that is a
%   function's argument, or a method's second.
%
%   Options:
%     Generators  An ideal or its generators. Default: 1.
%     ComputeNow  True or false. Whether to store the basis at once, as
%                 computeGBasis does. Default: false.
%     Ring        A CoCoARing. Default: that in which the generators' rings
%                 merge.
%
%   Results:
%     I  An ideal.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     I = CoCoAIdeal([CoCoAPoly('x^2-1') CoCoAPoly('y+x')], 1);
%     G = get(I, 'GBasis');
%     assert(strcmp(G{1}, 'x + y') && strcmp(G{2}, 'y^2 - 1'))
%
%   See also @CoCoAIdeal/get, CoCoAModule.

% Generated from src/catalog by "npm run generate". Do not edit.
if nargin == 1 && isstruct(varargin{1}) && isfield(varargin{1}, 'sealed')
    object = class(varargin{1}, 'CoCoAIdeal');
    superiorto('CoCoARing', 'CoCoAPoly');
else
    outputs = conche.internal.call('CoCoAIdeal', 1, varargin);
    object = outputs{1};
end
end
