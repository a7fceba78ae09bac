function varargout = evaluateExact(varargin)
%EVALUATEEXACT  The value at one point, as an exact constant.
%   value = evaluateExact(P, point)
%
%   Arguments:
%     P      An array of CoCoAPoly.
%     point  A list of polynomials. A constant for each indeterminate.
%
%   Results:
%     value  An array of polynomials.
%
%   Example:
%     assert(evaluateExact(CoCoAPoly('x^2 + y'), {'1/3', 2}) == '19/9')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.evaluateExact', nargout, varargin);
end
