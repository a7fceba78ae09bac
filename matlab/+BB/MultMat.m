function varargout = MultMat(varargin)
%MULTMAT  The matrix of multiplication by an indeterminate.
%   M = BB.MultMat(k, O, basis)
%   M = BB.MultMat(k, O, basis, 'Name', value, ...)
%
%   Arguments:
%     k      A whole number, or an indeterminate or its name. The indeterminate,
%            or its number from 1.
%     O      A list of polynomials. Monomials that include all their divisors.
%     basis  A list of polynomials. A polynomial for each border term, in any
%            order.
%
%   Options:
%     Ring  A CoCoARing. The ring. Default: that in which the arguments' rings
%           merge.
%
%   Results:
%     M  A matrix of polynomials. Of constants. Column j holds the product with
%        O(j).
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     M = BB.MultMat(1, {1, 'x'}, {'x^2 - 3x + 2'});
%             assert(all(all(M == [0 -2; 1 3])))
%
%   See also BB.IsBBasis.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.MultMat', nargout, varargin);
end
