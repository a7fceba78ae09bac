function P = horzcat(varargin)
%HORZCAT  [P, Q] joins arrays of polynomials side by side.
%
%   See also @CoCoAPoly/cat.

P = cat(2, varargin{:});
end
