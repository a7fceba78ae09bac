function answer = isRunning(pid)
%ISRUNNING  Whether there is a process with this id.

[status, ~] = kill(pid, 0);
answer = status == 0;
end
