function assertFails(action, identifier, words)
%ASSERTFAILS  ACTION must raise IDENTIFIER, with a message that holds WORDS.

try
    action();
catch problem
    assert(strcmp(problem.identifier, identifier), 'expected %s, got %s: %s', identifier, ...
        problem.identifier, problem.message);
    assert(~isempty(strfind(problem.message, words)), 'expected "%s" in: %s', words, problem.message);
    return
end
error('%s did not fail', func2str(action));
end
