function points = zeroLines(valuesAt, limits)
%ZEROLINES  Where a function is zero, as rows of points with a row of NaN between lines.
%   VALUESAT takes a point a row, and its first column counts. LIMITS has a
%   column for each coordinate. In space, the lines are those of plane slices.

if size(limits, 2) == 2
    points = inPlane(valuesAt, limits, 1, 2, [], 300);
    return
end
SLICES = 14;
slices = cell(SLICES, 3);
for across = 1:3
    within = setdiff(1:3, across);
    for k = 1:SLICES
        level = limits(1, across) + (k - 0.5) / SLICES * diff(limits(:, across));
        slices{k, across} = inPlane(valuesAt, limits, within(1), within(2), level, 70);
    end
end
points = vertcat(slices{:});
end

function points = inPlane(valuesAt, limits, first, second, level, count)
% Contours are found in the unit square, so that data far from the origin keep their digits.
steps = linspace(0, 1, count);
place = @(u, v) placed(u(:), v(:), limits, first, second, level);
[u, v] = meshgrid(steps);
values = valuesAt(place(u, v));
contours = contourc(steps, steps, reshape(values(:, 1), count, count), [0 0]);
start = 1;
while start <= size(contours, 2)
    next = start + contours(2, start) + 1;
    contours(:, start) = NaN;
    start = next;
end
contours = reshape(contours, 2, []);
points = place(contours(1, :), contours(2, :));
end

function points = placed(u, v, limits, first, second, level)
points = zeros(numel(u), size(limits, 2));
points(:, first) = limits(1, first) + u * diff(limits(:, first));
points(:, second) = limits(1, second) + v * diff(limits(:, second));
if ~isempty(level)
    points(:, 6 - first - second) = level + 0 * u;
end
end
