function link = start()
%START  Start the background process with the first Node that can run it.

[home, script] = conche.internal.packageFolder();
programs = conche.internal.nodeCandidates(home);
for k = 1:numel(programs)
    link = greetedLink(programs{k}, script);
    if ~isempty(link)
        return
    end
end
conche.internal.fail('SETUP', ['Conche did not start with %s. It needs Node.js 20.19 or later: ' ...
    'name one with setenv(''CONCHE_NODE'', FILE), or run "conche doctor" in a terminal.'], ...
    strjoin(programs, ' or '));
end

function link = greetedLink(program, script)
HELLO = 1;
try
    link = conche.internal.openProcess(program, {script, 'serve'});
catch problem
    if strncmp(problem.identifier, 'conche:', 7)
        rethrow(problem);
    end
    link = [];
    return
end
link.id = 0;
% Kept at once, so that an error or Ctrl-C below leaves no process behind for long.
conche.internal.connection('keep', link);

started = tic;
head = [];
isAlive = true;
while isempty(head) && isAlive && toc(started) < 60
    pause(0.002);
    isAlive = link.isAlive();
    head = link.poll(24);
end
if numel(head) >= 4 && ~strcmp(char(head(1:4)), 'CNCH')
    conche.internal.connection('close');
    conche.internal.fail('SETUP', ['%s printed something else than Conche''s greeting. Check ' ...
        'that it is Node, and that NODE_OPTIONS loads nothing that prints.'], program);
end
[kind, greeting, protocol] = conche.internal.receive(link, head);
if kind ~= HELLO
    conche.internal.connection('close');
    link = [];
    return
end
checkVersions(greeting{1}, protocol, script);
link.program = program;
link.nodeVersion = greeting{2};
link.showsProgress = greeting{3} || link.hasWindow;
if ~isempty(getenv('CONCHE_PROGRESS'))
    link.showsProgress = ~strcmp(getenv('CONCHE_PROGRESS'), '0');
end
end

function checkVersions(version, protocol, script)
[ownVersion, ownProtocol] = conche.internal.toolboxVersion();
if ~strcmp(version, ownVersion) || protocol ~= ownProtocol
    conche.internal.connection('close');
    conche.internal.fail('SETUP', ['The toolbox is version %s (protocol %d), but %s is version ' ...
        '%s (protocol %d). Restart Octave or MATLAB, and add only the folder that "conche ' ...
        'toolbox-path" prints.'], ownVersion, ownProtocol, script, version, protocol);
end
end
