function [home, script] = packageFolder()
%PACKAGEFOLDER  The folder of the npm package, and its command-line script.

toolbox = fileparts(fileparts(fileparts(mfilename('fullpath'))));
% The Octave package has it inside the toolbox; npm has the toolbox inside it.
home = fullfile(toolbox, 'server');
if ~isfolder(home)
    home = fileparts(toolbox);
end
script = fullfile(home, 'dist', 'cli', 'main.js');
if ~isfile(script)
    conche.internal.fail('SETUP', ['%s is missing. Use the toolbox in the folder that "conche ' ...
        'toolbox-path" prints, not a copy of it. In a clone, run "npm start" first.'], script);
end
end
