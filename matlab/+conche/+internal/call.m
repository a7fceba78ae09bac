function outputs = call(name, count, inputs)
%CALL  Run an operation of the catalogue, and give its outputs as a cell array.
%   docs/protocol.md describes the frames.

CALL = 2; RESULT = 4; ERROR = 5; RESEND = 7;

values = [{name}, inputs];
[layout, parts] = conche.internal.encode(values, true);
while true
    link = conche.internal.connection('take');
    sent = tic;
    conche.internal.send(link, CALL, count, layout, parts);
    [kind, outputs] = conche.internal.await(link, name);
    if kind == RESULT
        conche.internal.connection('release');
        return
    elseif kind == ERROR
        conche.internal.connection('release');
        conche.internal.fail(outputs{1}, '%s', outputs{2});
    elseif kind == RESEND
        conche.internal.connection('release');
        [layout, parts] = conche.internal.encode(values, false);
    elseif link.id == 1 || toc(sent) > 1
        conche.internal.fail('IO', ['The background process ended during %s. The system ' ...
            'may have run out of memory. Your variables are intact, and the next call ' ...
            'starts a new process.'], name);
    end
    % Otherwise an idle process was ending just as the call came: start another.
end
end
