function isHealthy = doctor()
%DOCTOR  Check the installation, and say how to mend it.
%   conche.doctor checks the toolbox's folder, Node, the background process and
%   a computation in turn. It stops at the first fault, and prints the remedy.
%
%   isHealthy = conche.doctor() also tells whether all is well.
%
%   Example:
%     assert(conche.doctor())
%
%   See also conche.restart.

checks = {'toolbox', @checkToolbox; 'Node', @findNode; 'process', @startProcess; 'algebra', @compute};
isWell = true;
for k = 1:size(checks, 1)
    try
        check = checks{k, 2};
        fprintf('ok      %-8s %s\n', checks{k, 1}, check());
    catch problem
        fprintf('FAILED  %-8s %s\n', checks{k, 1}, problem.message);
        isWell = false;
        break
    end
end
if nargout > 0
    isHealthy = isWell;
end
end

function report = checkToolbox()
toolbox = fileparts(fileparts(mfilename('fullpath')));
for folder = strsplit(path(), pathsep)
    other = fullfile(folder{1}, '@CoCoAPoly');
    if isfolder(other) && ~any(strcmp(folder{1}, {toolbox, '.'}))
        conche.internal.fail('SETUP', ['%s is on the path too, as ApCoCoA''s toolbox or another ' ...
            'Conche would be. Remove its folder with rmpath.'], other);
    end
end
conche.internal.packageFolder();
report = sprintf('Conche %s in %s', conche.internal.toolboxVersion(), toolbox);
end

function report = findNode()
report = strjoin(conche.internal.nodeCandidates(conche.internal.packageFolder()), ', ');
end

function report = startProcess()
conche.restart();
link = conche.internal.connection('take');
conche.internal.connection('release');
report = sprintf('Node %s from %s, through %s', link.nodeVersion, link.program, link.transport);
end

function report = compute()
report = char(gbasis(CoCoAPoly({'x^2 - 1', 'x + y'})));
if ~strcmp(report, '[x + y, y^2 - 1]')
    conche.internal.fail('INTERNAL', 'A known basis came out as %s. Install Conche again.', report);
end
report = ['the basis of (x^2 - 1, x + y) is ' report];
end
