%CONCHEDEMO  A short tour: polynomials, a system of equations, and the equation behind noisy points.
%   Read it with "type concheDemo".
%
%   Example:
%     concheDemo
%     assert(size(solutions, 1) == 4 && model.dimension == 1)
%
%   See also conche.doctor.

%% Polynomials are exact, and make arrays as numbers do
x = CoCoAPoly('x');
y = CoCoAPoly('y');
cube = (x + y / 3)^3 %#ok<*NOPTS>
factors = factor(x^4 - y^4)

%% Where does a circle meet a hyperbola?
I = CoCoAIdeal([x^2 + y^2 - 5, x * y - 2])
basis = groebnerBasis(I)
solutions = solve(I)

%% Which equation do these points obey?
t = linspace(0, 2 * pi, 400)';
points = [cos(t), sin(t) .* cos(t)] + 0.005 * [sin(1e3 * t .^ 2), cos(1e3 * t .^ 3)];
model = conche.fit(points)
conche.plot(model, points);
