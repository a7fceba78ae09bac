function pid = serverPid()
%SERVERPID  The id of the background process, which is started if need be.

CoCoAPoly('x');
link = conche.internal.connection('peek');
pid = link.pid;
end
