function result = connection(action, opened)
%CONNECTION  Keep the one link to the background process.
%   'take' gives a working link with a new call number, and 'release' says
%   that the call's last frame has been read. A link that was never released
%   may hold half a frame, so it is replaced. 'keep' notes a process that is
%   still starting, 'close' ends the process, and 'peek' gives the link, or [].

persistent link isTaken
switch action
    case 'take'
        if isempty(link) || isTaken || link.id == 4294967295 || ~link.isAlive()
            % Without the lock, "clear all" would lose track of the process.
            mlock();
            conche.internal.connection('close');
            link = conche.internal.start();
        end
        isTaken = 1;
        link.id = link.id + 1;
        result = link;
    case 'release'
        isTaken = 0;
    case 'keep'
        link = opened;
        isTaken = 1;
    case 'close'
        old = link;
        link = [];
        if ~isempty(old)
            old.close();
        end
    case 'peek'
        result = link;
end
end
