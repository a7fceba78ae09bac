function object = CoCoAModule(varargin)
%COCOAMODULE  A submodule of the rows of polynomials of some length.
%   M = CoCoAModule()
%   M = CoCoAModule(Generators, ComputeNow)
%   M = CoCoAModule('Name', value, ...)
%
%   Each row of the matrix is a generator. The matrix will also do for a module
%   that is a function's argument, or a method's second.
%
%   Options:
%     Generators  A module or the rows of its generators. Default: 1.
%     ComputeNow  True or false. Whether to store the basis at once, as
%                 computeGBasis does. Default: false.
%     Ring        A CoCoARing. Default: that in which the generators' rings
%                 merge.
%
%   Results:
%     M  A module.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     M = CoCoAModule(CoCoAPoly({'x^2-1', 'y+x'; 'x^2y', 'y'}));
%     assert(get(M, 'NumComponents') == 2)
%
%   See also @CoCoAModule/get, CoCoAIdeal.

% Generated from src/catalog by "npm run generate". Do not edit.
if nargin == 1 && isstruct(varargin{1}) && isfield(varargin{1}, 'sealed')
    object = class(varargin{1}, 'CoCoAModule');
    superiorto('CoCoARing', 'CoCoAPoly', 'CoCoAIdeal');
else
    outputs = conche.internal.call('CoCoAModule', 1, varargin);
    object = outputs{1};
end
end
