function outputs = member(object, index, count)
%MEMBER  The outputs of OBJECT.name..., where name is a keyword of GET or a method.

if ~strcmp(index(1).type, '.')
    conche.internal.fail('INVALID_ARGUMENT', ...
        'A %s is no array. Its parts come from get: see "help @%s/get".', class(object), class(object));
end
name = index(1).subs;
index = index(2:end);
hasInputs = ~isempty(index) && strcmp(index(1).type, '()');
if hasInputs && strcmp(name, 'ofPoints') && isa(object, 'CoCoAIdeal')
    % Octave reads the static call CoCoAIdeal.ofPoints(...) as one on CoCoAIdeal().
    inputs = index(1).subs;
    action = @() conche.ofPoints(inputs{:});
    index = index(2:end);
elseif ~ismethod(object, name)
    action = @() get(object, name);
elseif hasInputs
    inputs = index(1).subs;
    action = @() feval(name, object, inputs{:});
    index = index(2:end);
else
    action = @() feval(name, object);
end
outputs = cell(1, count);
if isempty(index)
    [outputs{1:count}] = action();
else
    [outputs{1:count}] = subsref(action(), index);
end
end
