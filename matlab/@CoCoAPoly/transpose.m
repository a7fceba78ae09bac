function P = transpose(P, varargin)
%TRANSPOSE  As for an array of numbers.

% Generated from src/catalog by "npm run generate". Do not edit.
P.sealed = transpose(P.sealed, varargin{:});
end
