function varargout = transform(varargin)
%TRANSFORM  Each equation's value at each point, scaled to be about a signed distance.
%   features = conche.transform(model, points)
%   features = conche.transform(model, points, 'Name', value, ...)
%
%   Arguments:
%     model   A model from conche.fit.
%     points  A real matrix. A point a row.
%
%   Results:
%     features  A real matrix. A row for each point, and a column for each
%               equation.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     t = linspace(0, 6, 50)';
%     model = conche.fit([cos(t), sin(t)]);
%     assert(abs(prod(conche.transform(model, [1.01 0; 0 0.99])) + 1e-4) < 1e-5)
%
%   See also @FitModel/transform, conche.fit, conche.distance.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('conche.transform', nargout, varargin);
end
