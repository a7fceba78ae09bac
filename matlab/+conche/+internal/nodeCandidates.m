function programs = nodeCandidates(home)
%NODECANDIDATES  The files that may be Node, best first. HOME is the package's folder.

chosen = getenv('CONCHE_NODE');
if ~isempty(chosen)
    if ~isfile(chosen)
        conche.internal.fail('SETUP', ['CONCHE_NODE is ''%s'', which is no file. Set it to the ' ...
            'full path of Node, or clear it.'], chosen);
    end
    programs = {chosen};
    return
end

user = getenv('HOME');
if ispc()
    name = 'node.exe';
    settings = getenv('APPDATA');
    usual = {fullfile(getenv('ProgramFiles'), 'nodejs')};
else
    name = 'node';
    settings = getenv('XDG_CONFIG_HOME');
    % A global package is in PREFIX/lib/node_modules, and its Node in PREFIX/bin.
    prefix = fileparts(fileparts(fileparts(home)));
    usual = [{fullfile(prefix, 'bin'), '/usr/local/bin', '/opt/homebrew/bin', '/usr/bin', ...
        fullfile(user, '.volta', 'bin')}, nvmFolders(user)];
end
if isempty(settings)
    settings = fullfile(user, '.config');
end
folders = [strsplit(getenv('PATH'), pathsep), usual];
% A relative folder would run whatever is called node in the current one.
isAbsolute = ~cellfun('isempty', regexp(folders, '^([\\/]|[A-Za-z]:)', 'once'));
programs = cellfun(@(folder) fullfile(folder, name), folders(isAbsolute), 'UniformOutput', false);
programs = [recorded(fullfile(settings, 'conche', 'node-path')), programs];
programs = unique(programs(cellfun(@isfile, programs)), 'stable');
if isempty(programs)
    conche.internal.fail('SETUP', ['Node was not found. Install Node.js 20.19 or later and run ' ...
        '"conche toolbox-path" in a terminal, or name it with setenv(''CONCHE_NODE'', FILE).']);
end
end

% "conche toolbox-path" writes this file.
function programs = recorded(file)
programs = {};
if isfile(file)
    programs = {regexprep(fileread(file), '[\r\n]+$', '')};
end
end

function folders = nvmFolders(user)
versions = dir(fullfile(user, '.nvm', 'versions', 'node', 'v*'));
folders = cell(1, numel(versions));
for k = 1:numel(versions)
    folders{end + 1 - k} = fullfile(versions(k).folder, versions(k).name, 'bin');
end
end
