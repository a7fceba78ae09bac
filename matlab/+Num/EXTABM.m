function varargout = EXTABM(varargin)
%EXTABM  Polynomials that come close to minus the given values at points.
%   [basis, orderIdeal, residuals, vanishing, vanishingResiduals] =
%       Num.EXTABM(points, val, epsilon)
%   [basis, orderIdeal, residuals, vanishing, vanishingResiduals] =
%       Num.EXTABM(points, val, epsilon, Tau, Delta, NormalizeType)
%   [basis, orderIdeal, residuals, vanishing, vanishingResiduals] =
%       Num.EXTABM(points, val, epsilon, 'Name', value, ...)
%
%   Each border term first tries a least-squares fit of the values, together
%   with the order ideal. If the residual is at most Tau, minus the fit goes
%   into the basis. Otherwise ABM's test with epsilon decides.
%
%   Without Tau, epsilon takes its place and no term is tested for vanishing. It
%   is then an error if no polynomial fits.
%
%   Arguments:
%     points   A real matrix. A point in each row.
%     val      A real vector. One value for each point.
%     epsilon  A real number. The largest 2-norm of a polynomial's values. It is
%              not divided by the number of points.
%
%   Options:
%     Tau             A real number. The largest 2-norm of a fit plus the
%                     values. Default: epsilon.
%     Delta           A real number. A value this small counts as 0. Default:
%                     1e-11.
%     NormalizeType   One of 1, 2, 3, 4. For each column, 1 divides by the
%                     largest magnitude, 2 does nothing, 3 maps onto [-1,1] and
%                     4 divides by the 2-norm. Default: 2.
%     ForbiddenTerms  A list of polynomials. Terms that never join the order
%                     ideal. Default: none.
%     MaxDegree       A whole number. Stops after this degree. Default: none.
%     Ring            A CoCoARing. Names the columns, and orders the terms.
%                     Default: x, y, z, or x[1] to x[n].
%
%   Results:
%     basis               A list of polynomials. They apply to the points as
%                         given.
%     orderIdeal          A list of polynomials.
%     residuals           A real vector. The 2-norm of each polynomial's error
%                         over the points.
%     vanishing           A list of polynomials. The polynomials that ABM's test
%                         found.
%     vanishingResiduals  A real vector.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     Q = [1 2 3; 4 5 6; 7 11 12];
%     V = [1; 0.1; 0.2];
%     assert(numel(Num.EXTABM(Q, V, 0.1, 0.1)) == 4 && numel(Num.EXTABM(Q, V, 0.1)) == 6)
%
%   See also Num.ABM, Num.SubEXTABM, Num.CEXTABM.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.EXTABM', nargout, varargin);
end
