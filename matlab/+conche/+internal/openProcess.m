function link = openProcess(program, options)
%OPENPROCESS  Start a program, without a shell, and give a link to it.
%   Both transports give a struct with the fields transport, pid and hasWindow,
%   and these functions, which take and give uint8 rows:
%     write(bytes)   sends them; a process that has ended is no error here
%     read(count)    waits for so many bytes, and gives fewer if the process ends
%     poll(count)    as read, but gives none if none has arrived
%     isAlive()      whether the link still works
%     close()        ends the process

transport = getenv('CONCHE_TRANSPORT');
canUsePipes = conche.internal.isOctave() && isunix();
if ~any(strcmp(transport, {'', 'java', 'popen2'})) || (strcmp(transport, 'popen2') && ~canUsePipes)
    conche.internal.fail('SETUP', ['There is no transport ''%s'' here. Clear the environment ' ...
        'variable CONCHE_TRANSPORT.'], transport);
elseif canUsePipes && ~strcmp(transport, 'java')
    link = conche.internal.openPipes(program, options);
elseif usejava('jvm')
    link = conche.internal.openJava(program, options);
else
    conche.internal.fail('SETUP', ['Conche needs Java here. Start MATLAB without -nojvm, or ' ...
        'install a Java runtime for Octave.']);
end
end
