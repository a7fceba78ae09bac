function varargout = SubEXTABM(varargin)
%SUBEXTABM  EXTABM with one tolerance, inside an ideal.
%   [basis, orderIdeal, residuals] = Num.SubEXTABM(points, val, epsilon,
%       basis)
%   [basis, orderIdeal, residuals] = Num.SubEXTABM(points, val, epsilon,
%       basis, Delta, NormalizeType)
%   [basis, orderIdeal, residuals] = Num.SubEXTABM(points, val, epsilon,
%       basis, 'Name', value, ...)
%
%   Arguments:
%     points   A real matrix. A point in each row.
%     val      A real vector. One value for each point.
%     epsilon  A real number. The largest 2-norm of a fit plus the values.
%     basis    A list of polynomials. Generators of the ideal that all results
%              lie in.
%
%   Options:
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
%     basis       A list of polynomials. They apply to the points as given.
%     orderIdeal  A list of polynomials.
%     residuals   A real vector. The 2-norm of each polynomial's error over the
%                 points.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     Q = [1 2 3; 4 5 6; 7 11 12];
%     V = [1; 0.1; 0.2];
%     assert(numel(Num.SubEXTABM(Q, V, 0.1, CoCoAPoly('x'))) == 6)
%
%   See also Num.EXTABM.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.SubEXTABM', nargout, varargin);
end
