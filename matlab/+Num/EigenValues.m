function varargout = EigenValues(varargin)
%EIGENVALUES  Eigenvalues of a real matrix.
%   values = Num.EigenValues(A)
%   values = Num.EigenValues(A, 'Name', value, ...)
%
%   Arguments:
%     A  A real matrix. Square.
%
%   Results:
%     values  A real matrix. 2-by-n: the real parts over the imaginary parts.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     values = Num.EigenValues([0 -2; 2 0]);
%     assert(norm(values - [0 0; 2 -2]) < 1e-12)
%
%   See also Num.EigenValuesAndVectors, Num.SingularValues.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.EigenValues', nargout, varargin);
end
