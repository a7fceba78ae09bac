function statusLine(text, isInterrupted)
%STATUSLINE  Show TEXT in place of the previous status. '' wipes it.

persistent shown
text = text(1:min(end, 70));
if strcmp(text, shown) || (isempty(text) && isempty(shown))
    return
end
if nargin > 1 && isInterrupted && conche.internal.isOctave()
    % The terminal has echoed this.
    shown = [shown '^C'];
end
back = repmat(char(8), 1, numel(shown));
% MATLAB prints standard error in red, and Octave may page standard output.
stream = 1 + conche.internal.isOctave();
fprintf(stream, '%s', [back, blanks(numel(shown)), back, text]);
shown = text;
end
