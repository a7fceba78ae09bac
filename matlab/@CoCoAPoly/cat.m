function P = cat(dimension, varargin)
%CAT  Join arrays of polynomials, numbers and text.
%   [P, Q], [P; Q] and cat(DIMENSION, P, Q, ...) work as for numbers. Each
%   element keeps its ring; rings merge when the elements are used together.
%
%   Example:
%     P = [CoCoAPoly('x^2-1'), CoCoAPoly('y+x'), 1];
%     assert(isequal(size([P; P]), [2, 3]))
%     assert(sum(P) == 'x^2 + x + y')
%
%   See also @CoCoAPoly/subsasgn.

if any(cellfun('isclass', varargin, 'cell'))
    P = conche.internal.joinCells(@(varargin) cat(dimension, varargin{:}), varargin);
    return
end
parts = sealedParts(varargin);
% Numbers decide which sizes fit, since cell arrays follow other rules when empty.
counts = cellfun('prodofsize', parts);
starts = cumsum(counts) - counts;
places = parts;
for k = 1:numel(parts)
    places{k} = reshape(starts(k) + (1:counts(k)), size(parts{k}));
    parts{k} = reshape(parts{k}, 1, []);
end
if dimension == 1
    order = vertcat(places{:});
elseif dimension == 2
    order = horzcat(places{:});
else
    order = cat(dimension, places{:});
end
elements = [{}, parts{:}];
P = CoCoAPoly(struct('sealed', {reshape(elements(order), size(order))}));
end
