function varargout = BuildInfoApCoCoALib_wrap(varargin)
%BUILDINFOAPCOCOALIB_WRAP  Conche's version, its libraries and the kernels in use.
%   text = BuildInfoApCoCoALib_wrap()
%
%   Neither CoCoALib nor ApCoCoALib is inside.
%
%   Results:
%     text  Text.
%
%   Example:
%     assert(~isempty(strfind(BuildInfoCoCoALib_wrap(), 'FLINT')))
%
%   See also BuildInfoCoCoALib_wrap.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Toolbox.BuildInfoApCoCoALib', nargout, varargin);
end
