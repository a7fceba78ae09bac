function [parts, zero] = sealedParts(operands)
%SEALEDPARTS  The elements of each operand, as a cell array of their sealed bytes.
%   Numbers and text are read in the ring of the first polynomial where they
%   can be, as a sum reads them. ZERO() gives that ring's zero.

parts = cell(size(operands));
isPoly = cellfun('isclass', operands, 'CoCoAPoly');
for k = find(isPoly)
    operand = operands{k};
    parts{k} = operand.sealed;
end
first = find(~cellfun('isempty', parts), 1);
if isempty(first)
    zero = @() CoCoAPoly(0);
else
    zero = @() times(CoCoAPoly(struct('sealed', {parts{first}(1)})), 0);
end
for k = find(~isPoly)
    if isempty(operands{k}) && ~ischar(operands{k})
        parts{k} = cell(size(operands{k}));
    else
        operand = plus(zero(), operands{k});
        parts{k} = operand.sealed;
    end
end
end
