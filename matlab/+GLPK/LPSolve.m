function varargout = LPSolve(varargin)
%LPSOLVE  Solve a linear program exactly.
%   [status, objective, solution, values] = GLPK.LPSolve(objective, EQ, LE,
%       GE, bounds, method, sense)
%   [status, objective, solution, values] = GLPK.LPSolve(objective, EQ, LE,
%       GE, bounds, method, sense, 'Name', value, ...)
%
%   HiGHS finds a vertex, which is recomputed in rationals. Each status is
%   proved.
%
%   Arguments:
%     objective  A polynomial. Linear, as all the others are.
%     EQ         A list of polynomials. Each must be 0.
%     LE         A list of polynomials. Each must be at most 0.
%     GE         A list of polynomials. Each must be at least 0.
%     bounds     A matrix or cell array of two columns, or a cell array of
%                pairs. A row [lower, upper] for each indeterminate. '' or an
%                infinity is no bound.
%     method     One of 'Simplex', 'InterP'.
%     sense      One of 'Min', 'Max'.
%
%   Options:
%     Ring  A CoCoARing. Gives the order of the bounds. Default: the
%           polynomials' common ring.
%
%   Results:
%     status     Text. 'OPTIMAL', 'INFEASIBLE' or 'UNBOUNDED'.
%     objective  A constant polynomial, or []. The exact optimum, if there is
%                one.
%     solution   A list of polynomials. x - value, for each indeterminate x.
%     values     A real vector. The values as doubles.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     [status, best, solution] = GLPK.LPSolve('1/2x + y', [], {'3/4x + y - 6'}, ...
%       {'x + y - 1'}, [0 6; 1/3 4], 'Simplex', 'Max');
%     assert(strcmp(status, 'OPTIMAL') && best == 16/3)
%     assert(solution(1) == CoCoAPoly('x - 8/3'))
%
%   See also GLPK.MIPSolve.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('GLPK.LPSolve', nargout, varargin);
end
