function [order_ideal, leads, residuals, vectors] = plain_abm(points, epsilon, max_degree, monic)
% ABM as defined, with one SVD for each term, in DegRevLex. With MONIC it is BBABM.
n = size(points, 2);
order_ideal = zeros(1, n);
values = ones(size(points, 1), 1);
leads = zeros(0, n);
residuals = [];
vectors = {};
for degree = 1:max_degree
  last = order_ideal(sum(order_ideal, 2) == degree - 1, :);
  border = unique(kron(last, ones(n, 1)) + repmat(eye(n), size(last, 1), 1), 'rows');
  for term = sortrows(border, -(n:-1:1))'
    column = prod(points .^ (term'), 2);
    if monic
      vector = [-(values \ column); 1];
      residual = norm([values, column] * vector);
    else
      padded = [values, column; zeros(size(values, 2) + 1)];
      [~, s, v] = svd(padded, 0);
      vector = v(:, end) * sign(v(end, end));
      residual = s(end, end);
    end
    divisors = term' - full(eye(n));
    if residual > epsilon && all(ismember(divisors(term > 0, :), order_ideal, 'rows'))
      order_ideal(end + 1, :) = term';
      values = [values, column];
    else
      leads(end + 1, :) = term';
      residuals(end + 1) = residual;
      vectors{end + 1} = vector;
    end
  end
end
end
