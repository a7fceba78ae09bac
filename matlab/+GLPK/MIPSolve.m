function varargout = MIPSolve(varargin)
%MIPSOLVE  Solve a linear program in which some unknowns are whole numbers.
%   [status, objective, solution, values] = GLPK.MIPSolve(objective, EQ, LE,
%       GE, bounds, integers, binaries, sense)
%   [status, objective, solution, values] = GLPK.MIPSolve(objective, EQ, LE,
%       GE, bounds, integers, binaries, sense, 'Name', value, ...)
%
%   The solution satisfies the program exactly. That there is no better one
%   rests on HiGHS's search in floating point.
%
%   An integer's bounds are rounded inwards. If they then cross, the status is
%   'INTEGER UNDEFINED'.
%
%   Arguments:
%     objective  A polynomial. Linear, as all the others are.
%     EQ         A list of polynomials. Each must be 0.
%     LE         A list of polynomials. Each must be at most 0.
%     GE         A list of polynomials. Each must be at least 0.
%     bounds     A matrix or cell array of two columns, or a cell array of
%                pairs. A row [lower, upper] for each indeterminate. '' or an
%                infinity is no bound.
%     integers   A list of indeterminates or of their names. Those that must be
%                whole.
%     binaries   A list of indeterminates or of their names. Those that must be
%                0 or 1.
%     sense      One of 'Min', 'Max'.
%
%   Options:
%     Ring  A CoCoARing. Gives the order of the bounds. Default: the
%           polynomials' common ring.
%
%   Results:
%     status     Text. 'INTEGER OPTIMAL', 'INFEASIBLE', 'UNBOUNDED' or 'INTEGER
%                UNDEFINED'.
%     objective  A constant polynomial, or []. The exact optimum, if there is
%                one.
%     solution   A list of polynomials. x - value, for each indeterminate x.
%     values     A real vector. The values as doubles.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     [status, best, solution, values] = GLPK.MIPSolve('1/2x + y', [], {'3/4x + y - 6'}, ...
%       {'x + y - 1'}, [0 6; 1/3 4], {'x', 'y'}, [], 'Max');
%     assert(best == 5 && isequal(values, [2 4]))
%
%   See also GLPK.LPSolve.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('GLPK.MIPSolve', nargout, varargin);
end
