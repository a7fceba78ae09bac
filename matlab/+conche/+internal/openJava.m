function link = openJava(program, options)
%OPENJAVA  MATLAB's transport: start a program through Java. See OPENPROCESS.

% The link's functions must outlive "clear all".
mlock();
command = javaObject('java.util.ArrayList');
for word = [{program}, options]
    command.add(javaObject('java.lang.String', word{1}));
end
builder = javaObject('java.lang.ProcessBuilder', command);
pipe = builder.redirectInput();
builder.inheritIO();
builder.redirectInput(pipe);
builder.redirectOutput(pipe);
if ~conche.internal.isOctave()
    dropOwnLibraries(builder.environment());
end
process = builder.start();
input = process.getOutputStream();
output = process.getInputStream();
channel = javaMethod('newChannel', 'java.nio.channels.Channels', output);

link.transport = 'java';
link.hasWindow = usejava('desktop');
link.pid = NaN;
if any(strcmp(methods('java.lang.Process'), 'pid'))
    link.pid = double(process.pid());
end
link.write = @(bytes) writeBytes(input, bytes);
link.poll = @(count) pollBytes(output, channel, count);
link.read = @(count) readBytes(channel, count);
link.isAlive = @() process.isAlive();
link.close = @() closeProcess(process);
end

% MATLAB puts its own C++ runtime first on the library path, and it may be too old for Node.
function dropOwnLibraries(environment)
folders = strsplit(getenv('LD_LIBRARY_PATH'), pathsep);
isOwn = strncmp(folders, matlabroot, numel(matlabroot));
if any(isOwn)
    environment.put(javaObject('java.lang.String', 'LD_LIBRARY_PATH'), ...
        javaObject('java.lang.String', strjoin(folders(~isOwn), pathsep)));
end
end

% Java's heap is small in MATLAB, so large arrays cross in pieces.
function count = pieceBytes()
count = 2^20;
end

function writeBytes(stream, bytes)
try
    for first = 1:pieceBytes():numel(bytes)
        piece = typecast(bytes(first:min(end, first + pieceBytes() - 1)), 'int8');
        % A single byte would not be taken for an array.
        stream.write([piece, 0], 0, numel(piece));
    end
    stream.flush();
catch
    % The process has ended, which the next read shows.
end
end

function bytes = pollBytes(stream, channel, count)
bytes = [];
if stream.available() > 0
    bytes = readBytes(channel, count);
end
end

function bytes = readBytes(channel, count)
pieces = {zeros(1, 0, 'uint8')};
isOpen = true;
while count > 0 && isOpen
    buffer = javaMethod('allocate', 'java.nio.ByteBuffer', min(count, pieceBytes()));
    while isOpen && buffer.hasRemaining()
        isOpen = channel.read(buffer) >= 0;
    end
    piece = typecast(reshape(buffer.array(), 1, []), 'uint8');
    pieces{end + 1} = piece(1:buffer.position()); %#ok<AGROW>
    count = count - numel(piece);
end
bytes = [pieces{:}];
end

function closeProcess(process)
process.destroyForcibly();
process.waitFor();
end
