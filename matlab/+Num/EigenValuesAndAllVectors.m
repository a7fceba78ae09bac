function varargout = EigenValuesAndAllVectors(varargin)
%EIGENVALUESANDALLVECTORS  Eigenvalues with left and right eigenvectors.
%   [values, leftRe, leftIm, rightRe, rightIm] =
%       Num.EigenValuesAndAllVectors(A)
%   [values, leftRe, leftIm, rightRe, rightIm] =
%       Num.EigenValuesAndAllVectors(A, 'Name', value, ...)
%
%   The vectors are columns of norm 1. A left one, u, has u' * A = lambda * u'.
%
%   Arguments:
%     A  A real matrix. Square.
%
%   Results:
%     values   A real matrix. 2-by-n: the real parts over the imaginary parts.
%     leftRe   A real matrix.
%     leftIm   A real matrix.
%     rightRe  A real matrix.
%     rightIm  A real matrix.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     A = [2 5; 0 3];
%     [values, U] = Num.EigenValuesAndAllVectors(A);
%     assert(norm(U' * A - diag(values(1, :)) * U') < 1e-12)
%
%   See also Num.EigenValuesAndVectors.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.EigenValuesAndAllVectors', nargout, varargin);
end
