function cells = num2cell(P)
%NUM2CELL  A cell array with one polynomial in each cell.
%
%   Example:
%     total = 0;
%     for element = num2cell(CoCoAPoly({'x', 'y'}))
%         total = total + element{1};
%     end
%     assert(total == 'x + y')
%
%   See also @CoCoAPoly/arrayfun.

cells = cellfun(@(sealed) CoCoAPoly(struct('sealed', {{sealed}})), P.sealed, ...
    'UniformOutput', false);
end
