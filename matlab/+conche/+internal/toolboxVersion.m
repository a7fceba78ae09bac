function [version, protocol] = toolboxVersion()
%TOOLBOXVERSION  What the background process has to match.

% Generated from src/catalog by "npm run generate". Do not edit.
version = '0.1.0';
protocol = 1;
end
