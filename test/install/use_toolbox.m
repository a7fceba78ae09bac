I = computeGBasis(CoCoAIdeal([CoCoAPoly('x^2+y^2-1') CoCoAPoly('x-y')]));
G = get(I, 'GBasis');
fprintf('%s\n%s\n', char(G{1}), char(G{2}));
