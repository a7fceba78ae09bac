function P = subsasgn(P, index, value)
%SUBSASGN  Replace, add or delete elements of an array of polynomials.
%   P(i, j) = Q takes polynomials, numbers or text. An array that grows is
%   filled with zeros. P(i) = [] deletes.
%
%   Example:
%     P = CoCoAPoly('x');
%     P(3) = 'x^2';
%     P(1) = [];
%     assert(isequal(P, CoCoAPoly({'0', 'x^2'})))
%
%   See also @CoCoAPoly/subsref, @CoCoAPoly/cat.

if ~isscalar(index) || strcmp(index.type, '.')
    conche.internal.fail('INVALID_ARGUMENT', ['A polynomial cannot be changed in part. Assign ' ...
        'a whole element: P(i) = q.']);
end
if isnumeric(value) && isequal(size(value), [0, 0])
    sealed = P.sealed;
    sealed(index.subs{:}) = [];
    P.sealed = sealed;
    return
end
[parts, zero] = sealedParts({P, value});
sealed = parts{1};
sealed(index.subs{:}) = parts{2};
if numel(sealed) > numel(parts{1})
    isGap = cellfun('isclass', sealed, 'double');
    if any(isGap(:))
        filler = zero();
        sealed(isGap) = filler.sealed;
    end
end
P = CoCoAPoly(struct('sealed', {sealed}));
end
