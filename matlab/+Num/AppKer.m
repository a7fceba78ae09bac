function varargout = AppKer(varargin)
%APPKER  Approximate kernel of a matrix.
%   K = Num.AppKer(A, epsilon)
%   K = Num.AppKer(A, epsilon, 'Name', value, ...)
%
%   Arguments:
%     A        A real matrix.
%     epsilon  A real number. Singular values up to this count as 0.
%
%   Results:
%     K  A real matrix. An orthonormal basis, as rows.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     A = [1 2 3; 4 5 6; 7 8 9.001];
%     K = Num.AppKer(A, 0.01);
%     assert(size(K, 1) == 1 && norm(A * K') < 0.01)
%
%   See also Num.SVD.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.AppKer', nargout, varargin);
end
