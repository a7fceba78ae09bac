function varargout = jacobian(varargin)
%JACOBIAN  The partial derivatives, with a row for each polynomial.
%   J = jacobian(F)
%   J = jacobian(F, Indeterminates)
%
%   Arguments:
%     F  A list of polynomials.
%
%   Options:
%     Indeterminates  A list of polynomials. Or their names. Default: those of
%                     the polynomials' ring.
%
%   Results:
%     J  A matrix of polynomials.
%
%   Example:
%     J = jacobian(CoCoAPoly({'x^2', 'xy'}));
%     assert(isequal(J, CoCoAPoly({'2x', '0'; 'y', 'x'})))
%
%   See also @CoCoAPoly/diff.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.jacobian', nargout, varargin);
end
