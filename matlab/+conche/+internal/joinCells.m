function cells = joinCells(join, operands)
%JOINCELLS  Concatenate as cell arrays do: every other operand becomes one cell.

isCell = cellfun(@iscell, operands);
if numel(operands) == 1
    cells = operands{1};
    return
elseif ~any(isCell)
    conche.internal.fail('INVALID_ARGUMENT', ['Only polynomials make arrays. Keep other ' ...
        'objects in a cell array: {I, J}.']);
end
for k = find(~isCell)
    operands{k} = operands(k);
end
cells = join(operands{:});
end
