function assertNear(actual, expected, tolerance)
%ASSERTNEAR  The arrays must have one size, and differ by at most TOLERANCE.

assert(isequal(size(actual), size(expected)) && all(abs(actual(:) - expected(:)) <= tolerance), ...
    'expected %s, got %s', mat2str(expected, 6), mat2str(actual, 6));
end
