function varargout = evaluate(varargin)
%EVALUATE  The values at points, in doubles.
%   values = evaluate(P, points)
%   values = evaluate(P, points, 'Name', value, ...)
%
%   Arguments:
%     P       A list of polynomials.
%     points  A real matrix. A point a row, with a column for each indeterminate
%             of P's ring.
%
%   Options:
%     Ring  A CoCoARing. Its indeterminates name the columns. Default: that in
%           which P's merge.
%
%   Results:
%     values  A real matrix. A row for each point, and a column for each
%             polynomial.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(isequal(evaluate(CoCoAPoly({'x^2 + y', 'xy'}), [1 2; 3 4]), [3 2; 13 12]))
%
%   See also @CoCoAPoly/evaluateExact, @CoCoAPoly/subs.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.evaluate', nargout, varargin);
end
