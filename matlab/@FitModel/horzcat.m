function cells = horzcat(varargin)
%HORZCAT  Join with cell arrays. These objects make no arrays of their own.

% Generated from src/catalog by "npm run generate". Do not edit.
cells = conche.internal.joinCells(@horzcat, varargin);
end
