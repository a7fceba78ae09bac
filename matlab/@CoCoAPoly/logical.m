function answer = logical(P)
%LOGICAL  True for each polynomial that is not 0.
%
%   Example:
%     assert(isequal(logical(CoCoAPoly({'0', 'x'})), [false true]))
%
%   See also @CoCoAPoly/isZero.

answer = ~isZero(P);
end
