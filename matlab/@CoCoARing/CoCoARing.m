function object = CoCoARing(varargin)
%COCOARING  A ring of polynomials.
%   R = CoCoARing()
%   R = CoCoARing(Description)
%   R = CoCoARing('Name', value, ...)
%
%   A ring is a field of coefficients, named indeterminates and a term ordering.
%   The first indeterminate is the largest. Without arguments it is QQ[x[1]].
%
%   Options:
%     Description  A CoCoARing. Its text will do: 'QQ[x,y]', 'Q[x[1..4]]',
%                  'ZZ/(7)[x,y],Lex'.
%     Typ          One of 'Q', 'Z', 'RD', 'RF', 'CD'. Rationals, integers modulo
%                  Order, doubles (RD and RF) or complex doubles. Default: 'Q'.
%     Order        A whole number; above 2^53, a uint64 or its digits as text.
%                  The characteristic: 0, or a prime below 2^63. Default: 0.
%     Noindets     A whole number. How many indeterminates there are. Default:
%                  1.
%     Indets       One of 'auto', or a list of indeterminates or of their names.
%                  'auto' gives x[1], x[2], ... Default: 'auto'.
%     Ordering     'DegRevLex', 'DegLex', 'Lex', 'RevLex' or a matrix of
%                  weights. Default: 'DegRevLex'.
%
%   Results:
%     R  A CoCoARing.
%
%   Example:
%     R = CoCoARing('Typ', 'Q', 'Indets', {'x', 'y'}, 'Ordering', 'Lex');
%     assert(R == CoCoARing('QQ[x,y],Lex'))
%
%   See also @CoCoARing/get, @CoCoARing/poly, @CoCoARing/indeterminates,
%   CoCoAPoly.

% Generated from src/catalog by "npm run generate". Do not edit.
if nargin == 1 && isstruct(varargin{1}) && isfield(varargin{1}, 'sealed')
    object = class(varargin{1}, 'CoCoARing');
else
    outputs = conche.internal.call('CoCoARing', 1, varargin);
    object = outputs{1};
end
end
