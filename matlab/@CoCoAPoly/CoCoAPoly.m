function object = CoCoAPoly(varargin)
%COCOAPOLY  A polynomial, or an array of them.
%   p = CoCoAPoly()
%   p = CoCoAPoly(Source, Ring)
%   p = CoCoAPoly('Name', value, ...)
%
%   Text may be in ApCoCoA's short form, such as '45.4x^2y - 1/2z', or an
%   ordinary expression or equation, such as '(x1 - theta)^2 = 3*y'. Decimals
%   are exact. Without a ring, the indeterminates are those of the text, over
%   the rationals. A cell array of texts, or a matrix of numbers, gives an
%   array. Without arguments the polynomial is 0.
%
%   Arrays of polynomials index, join, grow and reshape as arrays of numbers do,
%   and P{i, j} is an element's text. Wherever a polynomial is wanted, its text
%   or a number will do, and rings merge by the names of their indeterminates.
%
%   Options:
%     Source  An array of polynomials. As text, a cell array of texts, or
%             numbers.
%     Ring    A CoCoARing. Default: read off the text, else QQ[x[1]].
%     Terms   A matrix with a row [coefficient, exponents...] for each term,
%             'One' or 'Zero'. In a cell array, a coefficient may be text such
%             as '22/7'.
%
%   Results:
%     p  An array of polynomials.
%
%   Example:
%     p = CoCoAPoly('x^2 + 2xy - 1/2');
%     q = CoCoAPoly('Ring', CoCoARing('QQ[x,y]'), 'Terms', [1 2 0; 2 1 1; -0.5 0 0]);
%     assert(p == q)
%
%   See also CoCoARing, @CoCoAPoly/get.

% Generated from src/catalog by "npm run generate". Do not edit.
if nargin == 1 && isstruct(varargin{1}) && isfield(varargin{1}, 'sealed')
    object = class(varargin{1}, 'CoCoAPoly');
else
    outputs = conche.internal.call('CoCoAPoly', 1, varargin);
    object = outputs{1};
end
end
