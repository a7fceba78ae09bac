function varargout = project(varargin)
%PROJECT  The model's nearest point to each point.
%   nearest = conche.project(model, points)
%   nearest = conche.project(model, points, 'Name', value, ...)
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
%     nearest  A real matrix.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     t = linspace(0, 6, 50)';
%     model = conche.fit([cos(t), sin(t)]);
%     assert(norm(conche.project(model, [3 4]) - [0.6 0.8]) < 1e-6)
%
%   See also @FitModel/project, conche.fit, conche.distance.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('conche.project', nargout, varargin);
end
