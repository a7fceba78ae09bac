function [kind, values, detail] = receive(link, head)
%RECEIVE  Read the rest of the frame that starts with HEAD.
%   KIND is 0 if the process ended before the frame did.

kind = 0;
values = {};
detail = 0;
if numel(head) < 24
    return
end
header = double(typecast(head, 'uint32'));
layoutBytes = 4 * header(5);
count = layoutBytes + header(6);
if header(1) ~= 1212370499 || header(3) ~= link.id || count > 2147483648
    conche.internal.malformed();
end
body = link.read(count);
if numel(body) < count
    return
end
try
    layout = double(typecast(body(1:layoutBytes), 'uint32'));
    % A single polynomial is the usual reply, and each step costs the interpreter microseconds.
    if header(5) == 5 && all(layout == [9, 2, 1, 1, header(6)])
        values = {CoCoAPoly(struct('sealed', {{body(21:count)}}))};
        kind = header(2);
        return
    end
    word = 1;
    offset = layoutBytes;
    while word <= header(5)
        [values{end + 1}, word, offset] = conche.internal.decode(layout, word, body, offset); %#ok<AGROW>
    end
catch problem
    if any(strcmp(problem.identifier, {'Octave:out-of-memory', 'MATLAB:nomem'}))
        rethrow(problem);
    end
    conche.internal.malformed();
end
if offset ~= count
    conche.internal.malformed();
end
kind = header(2);
detail = header(4);
end
