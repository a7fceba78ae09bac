function varargout = RatPoints(varargin)
%RATPOINTS  The zeros of an exact border basis near an approximate one.
%   [re, im] = Num.RatPoints(appBB, orderIdeal)
%   [re, im] = Num.RatPoints(appBB, orderIdeal, 'Name', value, ...)
%
%   They come from the eigenvectors of the multiplication matrices.
%
%   Arguments:
%     appBB       A list of polynomials. One polynomial for each border term.
%     orderIdeal  A list of polynomials. Its order ideal, as a list of terms.
%
%   Options:
%     Ring  A CoCoARing. Fixes the order of the coordinates. Default: that of
%           the polynomials.
%
%   Results:
%     re  A real matrix. The real parts, with a point in each column.
%     im  A real matrix. The imaginary parts.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     [G, O] = Num.ABM([1 2; 3 5], 0.001);
%     [Re, Im] = Num.RatPoints(G, O);
%     assert(norm(sortrows(Re') - [1 2; 3 5]) < 1e-9 && norm(Im) == 0)
%
%   See also Num.ABM, Num.AVI.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Num.RatPoints', nargout, varargin);
end
