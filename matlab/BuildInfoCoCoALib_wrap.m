function varargout = BuildInfoCoCoALib_wrap(varargin)
%BUILDINFOCOCOALIB_WRAP  Conche's version, its libraries and the kernels in use.
%   text = BuildInfoCoCoALib_wrap()
%
%   Neither CoCoALib nor ApCoCoALib is inside.
%
%   Results:
%     text  Text.
%
%   Example:
%     assert(~isempty(strfind(BuildInfoCoCoALib_wrap(), 'FLINT')))
%
%   See also BuildInfoApCoCoALib_wrap.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Toolbox.BuildInfoCoCoALib', nargout, varargin);
end
