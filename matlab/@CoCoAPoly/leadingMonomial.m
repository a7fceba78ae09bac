function varargout = leadingMonomial(varargin)
%LEADINGMONOMIAL  The largest term, without its coefficient.
%   q = leadingMonomial(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     q  A polynomial.
%
%   Example:
%     assert(leadingMonomial(CoCoAPoly('3xy - x + 6')) == 'xy')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.leadingMonomial', nargout, varargin);
end
