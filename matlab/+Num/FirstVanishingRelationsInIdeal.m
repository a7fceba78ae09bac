function varargout = FirstVanishingRelationsInIdeal(varargin)
%FIRSTVANISHINGRELATIONSINIDEAL  FirstVanishingRelations inside an ideal.
%   [basis, orderIdeal, residuals] =
%       Num.FirstVanishingRelationsInIdeal(points, tau, getO, basis)
%   [basis, orderIdeal, residuals] =
%       Num.FirstVanishingRelationsInIdeal(points, tau, getO, basis, Delta,
%       NormalizeType, RrefNormalizeType, RrefUseEps, RrefType)
%   [basis, orderIdeal, residuals] =
%       Num.FirstVanishingRelationsInIdeal(points, tau, getO, basis, Delta,
%       ForbiddenTerms, NormalizeType)
%   [basis, orderIdeal, residuals] =
%       Num.FirstVanishingRelationsInIdeal(points, tau, getO, basis, 'Name',
%       value, ...)
%
%   Arguments:
%     points  A real matrix. A point in each row.
%     tau     A real number. The largest 2-norm of a polynomial's values. It is
%             not divided by the number of points.
%     getO    True or false. Whether to return the order ideal, which then
%             descends.
%     basis   A list of polynomials. Generators of the ideal that all results
%             lie in.
%
%   Options:
%     Delta              A real number. A value this small counts as 0. Default:
%                        1e-11.
%     NormalizeType      One of 1, 2, 3, 4. For each column, 1 divides by the
%                        largest magnitude, 2 does nothing, 3 maps onto [-1,1]
%                        and 4 divides by the 2-norm. Default: 1.
%     RrefNormalizeType  One of 1, 2, 3, 4. How the echelon steps scale each
%                        term's values. Default: 1.
%     RrefUseEps         True or false. Whether Delta is the threshold for
%                        pivots, rather than one from the matrix's norm.
%                        Default: false.
%     RrefType           One of 1, 2. 1 finds the echelon form by columns, 2 by
%                        rows. Default: 1.
%     ForbiddenTerms     A list of polynomials. Terms that never join the order
%                        ideal. Default: none.
%     MaxDegree          A whole number. Stops after this degree. Default: none.
%     Ring               A CoCoARing. Names the columns, and orders the terms.
%                        Default: x, y, z, or x[1] to x[n].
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
%     G = Num.FirstVanishingRelationsInIdeal(P, 0.001, false, CoCoAPoly('x'));
%     assert(numel(G) == 3)
%
%   See also Num.FirstVanishingRelations, Num.SubAVI.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.FirstVanishingRelationsInIdeal', nargout, varargin);
end
