function varargout = subsref(object, index)
%SUBSREF  OBJECT.keyword is get(OBJECT, keyword), and OBJECT.method(...) calls a method.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.member(object, index, nargout);
end
