function P = ctranspose(P)
%CTRANSPOSE  P' is the same as P.': complex coefficients are not conjugated.

P = transpose(P);
end
