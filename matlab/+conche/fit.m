function varargout = fit(varargin)
%FIT  The polynomial equations that noisy points obey.
%   model = conche.fit(points)
%   model = conche.fit(points, Noise)
%   model = conche.fit(points, 'Name', value, ...)
%
%   It finds a smallest set of equations that hold within the noise.
%   model.equations has them, and model.notes says what to know before trusting
%   them.
%
%   Arguments:
%     points  A real matrix. A point a row.
%
%   Options:
%     Noise      A real vector. The error's standard deviation, for all columns
%                or for each. Default: estimated.
%     MaxDegree  A whole number. Default: 8 for two columns, 6 for three or
%                four, and less for more.
%     Ring       A CoCoARing. Its indeterminates name the columns. Default: x,
%                y, z, or x[1], x[2], ....
%
%   Results:
%     model  A model from conche.fit.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     t = (1:200)';
%     points = [2 * cos(t), sin(t)] + 0.01 * [sin(t .^ 2), cos(t .^ 3)];
%     model = conche.fit(points, 'Noise', 0.01);
%     assert(approxeq(monic(model.equations), 'x^2 + 4y^2 - 4', 0.05))
%
%   See also @FitModel/get, conche.distance, conche.project, conche.transform.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('conche.fit', nargout, varargin);
end
