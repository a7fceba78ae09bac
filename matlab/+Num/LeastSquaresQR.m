function varargout = LeastSquaresQR(varargin)
%LEASTSQUARESQR  The shortest x among those that make norm(A*x - b) least.
%   x = Num.LeastSquaresQR(A, b)
%   x = Num.LeastSquaresQR(A, b, 'Name', value, ...)
%
%   Arguments:
%     A  A real matrix.
%     b  A real vector.
%
%   Results:
%     x  A real vector.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     x = Num.LeastSquaresQR([1 1; 0 1; 1 1], [0; 1; 0]);
%     assert(norm(x - [-1 1]) < 1e-12)
%
%   See also Num.QR.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.LeastSquaresQR', nargout, varargin);
end
