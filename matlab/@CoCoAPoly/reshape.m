function P = reshape(P, varargin)
%RESHAPE  As for an array of numbers.

% Generated from src/catalog by "npm run generate". Do not edit.
P.sealed = reshape(P.sealed, varargin{:});
end
