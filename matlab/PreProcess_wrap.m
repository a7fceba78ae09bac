function varargout = PreProcess_wrap(varargin)
%PREPROCESS_WRAP  Replace points that are equal within their tolerances by their mean.
%   [points, weights] = PreProcess_wrap(points, tolerances)
%   [points, weights] = PreProcess_wrap(points, tolerances, Method)
%   [points, weights] = PreProcess_wrap(points, tolerances, 'Name', value,
%       ...)
%
%   'Grid' takes the cells of a grid. 'Aggr' merges the nearest clusters, and
%   'Subdiv' splits the widest, so that each point stays within about a
%   tolerance of its mean.
%
%   Arguments:
%     points      A real matrix. A point a row.
%     tolerances  A real vector. One, or one for each column.
%
%   Options:
%     Method  One of 'Grid', 'Aggr', 'Subdiv'. Default: 'Aggr'.
%
%   Results:
%     points   A real matrix. The means.
%     weights  A real vector. How many points each stands for.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     [P, weights] = PreProcess_wrap([0 0; 0.5 0; 9 9], 1, 'Aggr');
%     assert(isequal(P, [0.25 0; 9 9]) && isequal(weights, [2; 1]))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Toolbox.PreProcess', nargout, varargin);
end
