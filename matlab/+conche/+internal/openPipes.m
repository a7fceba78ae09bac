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
streams = [input, output];
names = {fopen(input), fopen(output)};
link.transport = 'popen2';
link.hasWindow = isguirunning();
link.pid = pid;
link.write = @(bytes) writeBytes(input, bytes);
link.poll = @(count) pollBytes(output, count);
link.read = @(count) readBytes(output, count);
link.isAlive = @() isAlive(pid, streams, names);
link.close = @() closePipes(pid, streams, names);
end

function writeBytes(stream, bytes)
fwrite(stream, bytes);
fflush(stream);
end

function bytes = pollBytes(stream, count)
fcntl(stream, F_SETFL, O_NONBLOCK);
bytes = fread(stream, [1, count], '*uint8');
fcntl(stream, F_SETFL, 0);
if numel(bytes) < count
    fclear(stream);
    if ~isempty(bytes)
        bytes = [bytes, readBytes(stream, count - numel(bytes))];
    end
end
end

function bytes = readBytes(stream, count)
bytes = reshape(fread(stream, count, '*uint8'), 1, []);
end

% After fclose('all') a stream's number may belong to one of the user's files.
function answer = isAlive(pid, streams, names)
answer = strcmp(fopen(streams(1)), names{1}) && strcmp(fopen(streams(2)), names{2}) && ...
    waitpid(pid, WNOHANG) == 0;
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
