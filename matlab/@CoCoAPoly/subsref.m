function varargout = subsref(P, index)
%SUBSREF  Index an array of polynomials.
%   P(i, j) takes ranges, colons, end and masks, as an array of numbers does.
%
%   P{i, j} is the element's text, or a cell array of texts for several.
%
%   P.keyword is get(P, keyword), and P.method(...) is method(P, ...).
%
%   Example:
%     P = CoCoAPoly({'x', 'y'; 'x*y', '1'});
%     assert(P(end, 1) == P(1, 1) * P(1, 2))
%     assert(strcmp(P{2, 1}, 'x*y'))
%
%   See also @CoCoAPoly/subsasgn, @CoCoAPoly/get.

if strcmp(index(1).type, '.')
    varargout = conche.internal.member(P, index, nargout);
    return
end
P.sealed = subsref(P.sealed, struct('type', '()', 'subs', {index(1).subs}));
result = P;
if strcmp(index(1).type, '{}')
    result = get(P, 'String');
end
if isscalar(index)
    varargout = {result};
else
    [varargout{1:nargout}] = subsref(result, index(2:end));
end
end
