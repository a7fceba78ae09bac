function answer = any(P, varargin)
%ANY  Whether any polynomial is not 0.
%
%   Example:
%     assert(any(CoCoAPoly({'0', 'x'})) && ~any(CoCoAPoly(0)))
%
%   See also @CoCoAPoly/isZero.

answer = any(~isZero(P), varargin{:});
end
