function varargout = AVI(varargin)
%AVI  An approximate border basis of points, from the kernel of each degree.
%   [basis, orderIdeal, residuals] = Num.AVI(points, epsilon)
%   [basis, orderIdeal, residuals] = Num.AVI(points, epsilon, Delta,
%       NormalizeType, RrefNormalizeType, RrefUseEps, RrefType)
%   [basis, orderIdeal, residuals] = Num.AVI(points, epsilon, Delta,
%       ForbiddenTerms, NormalizeType)
%   [basis, orderIdeal, residuals] = Num.AVI(points, epsilon, 'Name', value,
%       ...)
%
%   The algorithm of Heldt, Kreuzer, Pokutta and Poulisse. The polynomials are
%   the rows of a stabilised reduced row echelon form. They have norm 1, and
%   descend within a degree.
%
%   Arguments:
%     points   A real matrix. A point in each row.
%     epsilon  A real number. The largest 2-norm of a polynomial's values. It is
%              not divided by the number of points.
%
%   Options:
%     Delta              A real number. A value this small counts as 0. Default:
%                        1e-11.
%     NormalizeType      One of 1, 2, 3, 4. For each column, 1 divides by the
%                        largest magnitude, 2 does nothing, 3 maps onto [-1,1]
%                        and 4 divides by the 2-norm. Default: 2.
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
%     [G, O] = Num.AVI([1 0 0; 0 0 1; 0 1 0], 0.001);
%     assert(approxeq(G(1), CoCoAPoly('(x + y + z - 1)/2'), 1e-9) && numel(O) == 3)
%
%   See also APVI_wrap, Num.ABM, Num.BBasisOfPoints, Num.SubAVI.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.AVI', nargout, varargin);
end
