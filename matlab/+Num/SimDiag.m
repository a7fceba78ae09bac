function varargout = SimDiag(varargin)
%SIMDIAG  A basis in which several matrices are all nearly diagonal.
%   [B, inverse] = Num.SimDiag(matrices, maxIt)
%   [B, inverse] = Num.SimDiag(matrices, maxIt, 'Name', value, ...)
%
%   It is an error if no real basis comes near to that.
%
%   Arguments:
%     matrices  A cell array, each element a real matrix. Square, and of one
%               size.
%     maxIt     A whole number. The most refining steps to take.
%
%   Results:
%     B        A real matrix. The basis, as columns.
%     inverse  A real matrix.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     M = [2 1; 0 3];
%     [B, inverse] = Num.SimDiag({M, M^2}, 10);
%     D = inverse * M * B;
%     assert(norm(D - diag(diag(D))) < 1e-12)
%
%   See also Num.EigenValuesAndVectors.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.SimDiag', nargout, varargin);
end
