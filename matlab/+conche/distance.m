function varargout = distance(varargin)
%DISTANCE  How far each point is from a model.
%   distances = conche.distance(model, points)
%   distances = conche.distance(model, points, 'Name', value, ...)
%
%   Arguments:
%     model   A model from conche.fit.
%     points  A real matrix. A point a row.
%
%   Options:
%     Metric  One of 'data', 'noise'. In the columns' own units, or each column
%             in units of its noise. Default: 'data'.
%
%   Results:
%     distances  A real vector.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     t = linspace(0, 6, 50)';
%     model = conche.fit([cos(t), sin(t)]);
%     assert(norm(conche.distance(model, [3 4; 0 1]) - [4; 0]) < 1e-6)
%
%   See also @FitModel/distance, conche.fit, conche.project.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('conche.distance', nargout, varargin);
end
