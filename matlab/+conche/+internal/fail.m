function fail(code, template, varargin)
%FAIL  Raise the error conche:CODE. What users typed goes in the arguments, never in TEMPLATE.

message = sprintf(template, varargin{:});
if conche.internal.isOctave()
    % The line break keeps Octave from listing the toolbox's inner calls.
    error(['conche:' code], '%s\n', message);
else
    throwAsCaller(MException(['conche:' code], '%s', message));
end
end
