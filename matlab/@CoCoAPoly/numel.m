function count = numel(P, varargin)
%NUMEL  The number of polynomials in an array.

% With indices, the interpreter is asking how many outputs P{...} has.
count = 1;
if nargin == 1
    count = numel(P.sealed);
end
end
