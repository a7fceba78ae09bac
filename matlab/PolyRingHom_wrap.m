function varargout = PolyRingHom_wrap(varargin)
%POLYRINGHOM_WRAP  Apply a ring homomorphism.
%   g = PolyRingHom_wrap(f, images)
%   g = PolyRingHom_wrap(f, images, 'Name', value, ...)
%
%   Arguments:
%     f       A polynomial.
%     images  A list of polynomials. One for each indeterminate. They may lie in
%             another ring.
%
%   Results:
%     g  A polynomial.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(PolyRingHom_wrap(CoCoAPoly('x^2 + y'), {'t', 't^3'}) == 't^3 + t^2')
%
%   See also @CoCoAPoly/compose.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Toolbox.PolyRingHom', nargout, varargin);
end
