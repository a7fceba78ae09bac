function P = repmat(P, varargin)
%REPMAT  As for an array of numbers.

% Generated from src/catalog by "npm run generate". Do not edit.
P.sealed = repmat(P.sealed, varargin{:});
end
