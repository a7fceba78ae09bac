function P = vertcat(varargin)
%VERTCAT  [P; Q] joins arrays of polynomials one above the other.
%
%   See also @CoCoAPoly/cat.

P = cat(1, varargin{:});
end
