function count = numArgumentsFromSubscript(~, ~, ~)
%NUMARGUMENTSFROMSUBSCRIPT  Tell MATLAB that any indexing gives one value.

count = 1;
end
