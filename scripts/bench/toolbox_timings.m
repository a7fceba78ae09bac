function toolbox_timings(ringText, equations)
%TOOLBOX_TIMINGS  Print the seconds of each job of suites/toolbox.mjs, as "name seconds".

p = CoCoAPoly('x^2 + 3xy - 1');
q = CoCoAPoly('y^2 - x/2');
report('sum', @() p + q, 1000);

for count = [1e6, 1e7]
    points = mod((1:count)' * sqrt([2 3 5]), 1);
    report(sprintf('ABM%d', count), @() Num.ABM(points, 0.1, 'MaxDegree', 2, 'Threads', 1), 1);
end
clear points

for count = [1e4, 1e5]
    P = repmat([p, q], 1, count / 2);
    report(sprintf('array%d', count), @() P + P, 1);
end

generators = CoCoAPoly(equations, ringText);
report('basis', @() GBasisIdeal_wrap(generators, 'Threads', 1), 1);

I = computeGBasis(CoCoAIdeal(generators));
member = generators(1) * generators(2);
assert(isElem(I, member))
report('isElem', @() isElem(I, member), 1000);
end

% The best of three rounds.
function report(name, job, calls)
best = Inf;
for round = 1:3
    started = tic;
    for k = 1:calls
        result = job(); %#ok<NASGU>
    end
    best = min(best, toc(started) / calls);
end
fprintf('%s %.9f\n', name, best);
end
