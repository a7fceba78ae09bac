function varargout = BBasisForOI(varargin)
%BBASISFOROI  The border basis for a given order ideal.
%   basis = BB.BBasisForOI(F, O)
%   basis = BB.BBasisForOI(F, O, 'Name', value, ...)
%
%   The order ideal need not come from a term ordering. It is an error if its
%   terms are no basis of the quotient by the ideal.
%
%   Arguments:
%     F  An ideal.
%     O  A list of polynomials. Monomials that include all their divisors.
%
%   Results:
%     basis  A list of polynomials. By ascending border term, whose coefficient
%            is 1.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     B = BB.BBasisForOI({'x^2', 'xy + y^2'}, {1, 'x', 'y', 'xy'});
%             assert(all(B == {'y^2 + xy', 'x^2', 'xy^2', 'x^2y'}))
%
%   See also BB.BBasis, BB.IsBBasis.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.BBasisForOI', nargout, varargin);
end
