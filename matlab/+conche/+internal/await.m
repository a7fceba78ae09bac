function [kind, values, elapsed] = await(link, name)
%AWAIT  Wait for the frame that ends the current call. KIND is 0 if the process ended.
%   A blocking read cannot be interrupted, so this polls.

PROGRESS = 6;

% Most answers come within a millisecond, which is less than a pause takes.
started = tic;
head = link.poll(24);
while isempty(head) && toc(started) < 0.003
    head = link.poll(24);
end
if ~isempty(head)
    [kind, values] = conche.internal.receive(link, head);
    if kind ~= PROGRESS
        elapsed = 0;
        return
    end
end

conche.internal.interruption('waiting');
cleanup = onCleanup(@() conche.internal.interruption('leave', link));
stage = '';
while true
    isAlive = link.isAlive();
    head = link.poll(24);
    elapsed = toc(started);
    if isempty(head) && isAlive
        if link.showsProgress && elapsed > 1
            conche.internal.statusLine(sprintf('%s: %d s%s', regexprep(name, '^\w+\.', ''), ...
                floor(elapsed), stage));
        end
        pause(min(elapsed / 50, 0.02));
        continue
    end
    conche.internal.interruption('reading');
    [kind, values] = conche.internal.receive(link, head);
    if kind ~= PROGRESS
        conche.internal.interruption('done');
        return
    end
    conche.internal.interruption('waiting');
    stage = [', ' values{1}];
end
end
