function varargout = SubBBABM(varargin)
%SUBBBABM  BBABM inside an ideal.
%   [basis, orderIdeal, residuals] = Num.SubBBABM(points, epsilon, basis)
%   [basis, orderIdeal, residuals] = Num.SubBBABM(points, epsilon, basis,
%       Delta, ForbiddenTerms, NormalizeType)
%   [basis, orderIdeal, residuals] = Num.SubBBABM(points, epsilon, basis,
%       Delta, NormalizeType)
%   [basis, orderIdeal, residuals] = Num.SubBBABM(points, epsilon, basis,
%       'Name', value, ...)
%
%   Arguments:
%     points   A real matrix. A point in each row.
%     epsilon  A real number. The largest 2-norm of a polynomial's values. It is
%              not divided by the number of points.
%     basis    A list of polynomials. Generators of the ideal that all results
%              lie in.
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
%     P = [2/3 0 0; 0 1 0; 0 0 1/3];
%     G = Num.SubBBABM(P, 0.1, CoCoAPoly('y'));
%     assert(approxeq(G(2), CoCoAPoly('y^2 - y'), 1e-9))
%
%   See also Num.BBABM.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.SubBBABM', nargout, varargin);
end
