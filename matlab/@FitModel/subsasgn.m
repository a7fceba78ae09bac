function object = subsasgn(object, ~, ~)
%SUBSASGN  Refused: the object cannot change.

% Generated from src/catalog by "npm run generate". Do not edit.
conche.internal.fail('INVALID_ARGUMENT', ['A %s cannot be changed or be part of an array. ' ...
    'Make a new one, and keep several in a cell array.'], class(object));
end
