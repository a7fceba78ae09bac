function varargout = ABM(varargin)
%ABM  An approximate border basis of points.
%   [basis, orderIdeal, residuals] = Num.ABM(points, epsilon)
%   [basis, orderIdeal, residuals] = Num.ABM(points, epsilon, Delta,
%       ForbiddenTerms, NormalizeType)
%   [basis, orderIdeal, residuals] = Num.ABM(points, epsilon, Delta,
%       NormalizeType)
%   [basis, orderIdeal, residuals] = Num.ABM(points, epsilon, 'Name', value,
%       ...)
%
%   Goes through the border terms of the order ideal in ascending order. If the
%   values of a term and of the order ideal have a singular value of at most
%   epsilon, its singular vector is a polynomial of the basis. Otherwise the
%   term joins the order ideal.
%
%   A term that is forbidden, or has a divisor outside the order ideal, never
%   joins it. It gets its polynomial all the same, whose residual may be above
%   epsilon.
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
%     [G, O, residuals] = Num.ABM([1 0 0; 0 0 1; 0 0.99 0], 0.1);
%     assert(numel(G) == 6 && numel(O) == 3 && all(residuals <= 0.1))
%
%   See also Num.AVI, Num.BBABM, Num.SubABM, Num.RatPoints.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.ABM', nargout, varargin);
end
