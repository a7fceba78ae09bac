function varargout = gt(varargin)
%GT  I > J: by the leading term ideals.
%   answer = gt(I, J)
%
%   Their generators are compared from the largest on, until two differ. The
%   list that runs out first is the smaller. To test containment, use
%   isContained.
%
%   Arguments:
%     I  An ideal.
%     J  An ideal or its generators.
%
%   Results:
%     answer  True or false.
%
%   Example:
%     assert(CoCoAIdeal({'x^2', 'y'}) > CoCoAIdeal({'x', 'y'}))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAIdeal.gt', nargout, varargin);
end
