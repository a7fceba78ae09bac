function varargout = SVD(varargin)
%SVD  Singular value decomposition.
%   [U, S, VT] = Num.SVD(A)
%   [U, S, VT] = Num.SVD(A, 'Name', value, ...)
%
%   Arguments:
%     A  A real matrix.
%
%   Options:
%     Thin  True or false. Only as many orthogonal vectors as the smaller
%           dimension. Default: false.
%
%   Results:
%     U   A real matrix.
%     S   A real matrix. The singular values, as one descending row.
%     VT  A real matrix. V transposed.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     A = [1 2; 3 4];
%     [U, S, VT] = Num.SVD(A);
%     assert(norm(U * diag(S) * VT - A) < 1e-12)
%
%   See also Num.SingularValues, Num.AppKer.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.SVD', nargout, varargin);
end
