function send(link, kind, detail, layout, parts)
%SEND  Write one frame. PARTS is a cell array of uint8 rows.

bytes = sum(cellfun('length', parts));
words = numel(layout);
if bytes + 4 * words > 2147483648
    conche.internal.fail('LIMIT', ...
        'One call can carry 2 GiB each way, and this one has %.0f bytes.', bytes);
end
head = typecast(uint32([1212370499, kind, link.id, detail, words, bytes, layout]), 'uint8');
if bytes < 1e6 || numel(parts) > 1000
    link.write([head, parts{:}]);
else
    % Joining large parts costs more than writing them.
    link.write(head);
    for k = 1:numel(parts)
        link.write(parts{k});
    end
end
end
