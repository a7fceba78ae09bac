function varargout = QR(varargin)
%QR  QR decomposition.
%   [Q, R] = Num.QR(A)
%   [Q, R] = Num.QR(A, 'Name', value, ...)
%
%   Arguments:
%     A  A real matrix.
%
%   Options:
%     Thin  True or false. Only as many orthogonal vectors as the smaller
%           dimension. Default: false.
%
%   Results:
%     Q  A real matrix. Orthogonal.
%     R  A real matrix. Upper triangular.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     A = [1 2; 3 4; 5 6];
%     [Q, R] = Num.QR(A);
%     assert(norm(Q * R - A) < 1e-12)
%
%   See also Num.LeastSquaresQR.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.QR', nargout, varargin);
end
