function varargout = homogenize(varargin)
%HOMOGENIZE  Raise every term to the polynomial's degree with one indeterminate.
%   q = homogenize(p)
%   q = homogenize(p, Indeterminate)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Options:
%     Indeterminate  An indeterminate or its name. A new one joins the ring as
%                    its smallest. Default: 'h'.
%
%   Results:
%     q  A polynomial.
%
%   Example:
%     assert(homogenize(CoCoAPoly('x^2 + y + 1'), 'z') == 'x^2 + yz + z^2')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.homogenize', nargout, varargin);
end
