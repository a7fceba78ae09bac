function answer = isOctave()
%ISOCTAVE  Whether this is Octave rather than MATLAB.

persistent known
if isempty(known)
    known = exist('OCTAVE_VERSION', 'builtin') > 0;
end
answer = known;
end
