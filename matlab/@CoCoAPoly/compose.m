function varargout = compose(varargin)
%COMPOSE  Replace every indeterminate by its image, which may lie in another ring.
%   Q = compose(P, images)
%
%   Arguments:
%     P       An array of CoCoAPoly.
%     images  A list of polynomials. One for each indeterminate, in their order.
%
%   Results:
%     Q  An array of polynomials.
%
%   Example:
%     assert(compose(CoCoAPoly('x^3 - y^2'), {'t^2', 't^3'}) == 0)
%
%   See also @CoCoAPoly/subs.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.compose', nargout, varargin);
end
