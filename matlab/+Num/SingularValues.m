function varargout = SingularValues(varargin)
%SINGULARVALUES  Singular values, as one descending row.
%   S = Num.SingularValues(A)
%   S = Num.SingularValues(A, 'Name', value, ...)
%
%   Arguments:
%     A  A real matrix.
%
%   Results:
%     S  A real matrix.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(norm(Num.SingularValues([3 0; 0 -4]) - [4 3]) < 1e-12)
%
%   See also Num.SVD.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.SingularValues', nargout, varargin);
end
