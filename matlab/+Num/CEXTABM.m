function varargout = CEXTABM(varargin)
%CEXTABM  EXTABM with one tolerance, on complex points and values.
%   [basis, orderIdeal, residuals, complexBasis] = Num.CEXTABM(re, im,
%       valRe, valIm, epsilon)
%   [basis, orderIdeal, residuals, complexBasis] = Num.CEXTABM(re, im,
%       valRe, valIm, epsilon, Delta, NormalizeType)
%   [basis, orderIdeal, residuals, complexBasis] = Num.CEXTABM(re, im,
%       valRe, valIm, epsilon, 'Name', value, ...)
%
%   Arguments:
%     re       A real matrix. The real parts of the points, a point in each row.
%     im       A real matrix. Their imaginary parts.
%     valRe    A real vector. The real parts of the values.
%     valIm    A real vector. Their imaginary parts.
%     epsilon  A real number. The largest 2-norm of a fit plus the values.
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
%     basis         A list of polynomials. Each polynomial's real part, then its
%                   imaginary part.
%     orderIdeal    A list of polynomials.
%     residuals     A real vector. For each part, the residual of the whole
%                   polynomial.
%     complexBasis  A list of polynomials. The whole polynomials.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     G = Num.CEXTABM([0 0; 1 1], [1 -1; -1 1], [1; 1], [0; 1], 0.1);
%     assert(numel(G) == 4 && approxeq(G(1), CoCoAPoly('-0.4y - 0.8'), 1e-9))
%
%   See also Num.EXTABM, Num.CABM.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.CEXTABM', nargout, varargin);
end
