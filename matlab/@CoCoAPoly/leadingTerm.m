function varargout = leadingTerm(varargin)
%LEADINGTERM  The largest term, with its coefficient.
%   q = leadingTerm(p)
%
%   Arguments:
%     p  A CoCoAPoly, or an array of them.
%
%   Results:
%     q  A polynomial.
%
%   Example:
%     assert(leadingTerm(CoCoAPoly('3xy - x + 6')) == '3xy')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.leadingTerm', nargout, varargin);
end
