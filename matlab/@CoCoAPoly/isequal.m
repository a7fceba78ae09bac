function answer = isequal(first, varargin)
%ISEQUAL  Whether arrays have the same size and the same polynomials.
%
%   Example:
%     assert(isequal(CoCoAPoly({'x', '2'}), [CoCoAPoly('x+0y'), 2]))
%     assert(~isequal(CoCoAPoly('x'), CoCoAPoly({'x', 'x'})))
%
%   See also @CoCoAPoly/eq.

narginchk(2, Inf);
operands = [{first}, varargin];
answer = all(cellfun(@(A) isa(A, 'CoCoAPoly') || isnumeric(A), operands));
for k = 2:numel(operands)
    answer = answer && isequal(size(first), size(operands{k})) && ...
        all(reshape(first == operands{k}, [], 1));
end
end
