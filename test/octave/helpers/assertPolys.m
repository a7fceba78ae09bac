function assertPolys(actual, expected, precision)
%ASSERTPOLYS  The lists must agree within PRECISION, up to the sign of each polynomial.

assert(isequal(size(actual), size(expected)) && ...
    all(approxeq(actual, expected, precision) | approxeq(-actual, expected, precision)), ...
    'got %s', char(actual));
end
