function varargout = Dec(varargin)
%DEC  Numbers or polynomials as text, cut off after some decimal places.
%   text = Dec(value, digits)
%
%   Digits are cut off, not rounded. An array gives a cell array of the same
%   size.
%
%   Arguments:
%     value   An array of polynomials. Numbers or polynomials.
%     digits  A whole number.
%
%   Results:
%     text  Text, or a cell array of texts.
%
%   Example:
%     assert(strcmp(Dec(2/3, 3), '0.666'))
%     assert(strcmp(Dec(CoCoAPoly('2/3x - 1/8'), 2), '0.66*x - 0.12'))

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('Dec', nargout, varargin);
end
