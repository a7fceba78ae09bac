function link = openPipes(program, options)
%OPENPIPES  Octave's transport: start a program through popen2. See OPENPROCESS.

% The link's functions must outlive "clear all".
mlock();
[input, output, pid] = popen2(program, options, true);
closeOnExec = 1;
for stream = [input, output]
    % Another child that held these pipes would hide their end.
    fcntl(stream, F_SETFD, closeOnExec);
    if ~ismac()
        % Linux's F_SETPIPE_SZ. Where it fails, large arrays only travel more slowly.
        [~, ~] = fcntl(stream, 1031, 2^20);
    end
end
fcntl(output, F_SETFL, O_NONBLOCK);
inputName = fopen(input);
outputName = fopen(output);
noHang = WNOHANG;

link.transport = 'popen2';
link.hasWindow = isguirunning();
link.pid = pid;
link.write = @(bytes) fwrite(input, bytes) + fflush(input);
link.poll = @(count) readBytes(output, count, 0);
link.read = @(count) readBytes(output, count, 1);
% After fclose('all') a stream's number may belong to one of the user's files.
link.isAlive = @() strcmp(fopen(input), inputName) && strcmp(fopen(output), outputName) && ...
    waitpid(pid, noHang) == 0;
link.close = @() closePipes(pid, [input, output], {inputName, outputName});
end

% The stream blocks only while the rest of a frame is awaited.
function bytes = readBytes(stream, count, waits)
bytes = [];
if count < 4096
    [bytes, arrived] = fread(stream, [1, count], '*uint8');
    if arrived == count
        return
    end
    fclear(stream);
    if arrived == 0 && ~waits
        return
    end
end
fcntl(stream, F_SETFL, 0);
rest = reshape(fread(stream, count - numel(bytes), '*uint8'), 1, []);
fcntl(stream, F_SETFL, O_NONBLOCK);
if isempty(bytes)
    bytes = rest;
else
    bytes = [bytes, rest];
end
end

function closePipes(pid, streams, names)
if waitpid(pid, WNOHANG) == 0
    signals = SIG();
    kill(pid, signals.KILL);
    waitpid(pid);
end
for k = 1:2
    if strcmp(fopen(streams(k)), names{k})
        fclose(streams(k));
    end
end
end
