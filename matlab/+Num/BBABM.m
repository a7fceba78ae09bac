function varargout = BBABM(varargin)
%BBABM  ABM with the coefficient 1 for each border term.
%   [basis, orderIdeal, residuals] = Num.BBABM(points, epsilon)
%   [basis, orderIdeal, residuals] = Num.BBABM(points, epsilon, Delta,
%       ForbiddenTerms, NormalizeType)
%   [basis, orderIdeal, residuals] = Num.BBABM(points, epsilon, Delta,
%       NormalizeType)
%   [basis, orderIdeal, residuals] = Num.BBABM(points, epsilon, 'Name',
%       value, ...)
%
%   The residual of the least-squares fit of a term by the order ideal decides.
%
%   Arguments:
%     points   A real matrix. A point in each row.
%     epsilon  A real number. The largest 2-norm of a polynomial's values. It is
%              not divided by the number of points.
%
%   Options:
%     Delta           A real number. A value this small counts as 0. Default:
%                     1e-11.
%     ForbiddenTerms  A list of polynomials. Terms that never join the order
%                     ideal. Default: none.
%     NormalizeType   One of 1, 2, 3, 4. For each column, 1 divides by the
%                     largest magnitude, 2 does nothing, 3 maps onto [-1,1] and
%                     4 divides by the 2-norm. Default: 2.
%     MaxDegree       A whole number. Stops after this degree. Default: none.
%     Ring            A CoCoARing. Names the columns, and orders the terms.
%                     Default: x, y, z, or x[1] to x[n].
%
%   Results:
%     basis       A list of polynomials. They apply to the points as given.
%     orderIdeal  A list of polynomials.
%     residuals   A real vector. The 2-norm of each polynomial's error over the
%                 points.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     G = Num.BBABM([1; 2], 0.001);
%     assert(approxeq(G(1), CoCoAPoly('x^2 - 3x + 2'), 1e-9))
%
%   See also Num.ABM.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.BBABM', nargout, varargin);
end
