function answer = all(P, varargin)
%ALL  Whether no polynomial is 0.
%
%   Example:
%     assert(all(CoCoAPoly({'1', 'x'})) && ~all(CoCoAPoly({'0', 'x'})))
%
%   See also @CoCoAPoly/isZero.

answer = all(~isZero(P), varargin{:});
end
