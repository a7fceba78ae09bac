function varargout = EigenValuesAndVectors(varargin)
%EIGENVALUESANDVECTORS  Eigenvalues and right eigenvectors.
%   [values, re, im] = Num.EigenValuesAndVectors(A)
%   [values, re, im] = Num.EigenValuesAndVectors(A, 'Name', value, ...)
%
%   Arguments:
%     A  A real matrix. Square.
%
%   Results:
%     values  A real matrix. 2-by-n: the real parts over the imaginary parts.
%     re      A real matrix. The real parts of the vectors, which are columns of
%             norm 1.
%     im      A real matrix. Their imaginary parts.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     A = [2 1; 1 3];
%     [values, V] = Num.EigenValuesAndVectors(A);
%     assert(norm(A * V - V * diag(values(1, :))) < 1e-12)
%
%   See also Num.EigenValues, Num.EigenValuesAndAllVectors.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.EigenValuesAndVectors', nargout, varargin);
end
