function varargout = arrayfun(action, varargin)
%ARRAYFUN  Apply a function to each polynomial of an array.
%   As for numbers. Results that are polynomials make an array of polynomials.
%
%   Example:
%     P = CoCoAPoly({'x^2', 'x*y^3'});
%     assert(isequal(arrayfun(@(p) degree(p), P), [2, 4]))
%     assert(isequal(arrayfun(@(p) p^2, P), P .* P))
%
%   See also @CoCoAPoly/num2cell.

count = numel(varargin);
isUniform = true;
options = {};
while count > 2 && ischar(varargin{count - 1}) && ...
        any(strcmpi(varargin{count - 1}, {'UniformOutput', 'ErrorHandler'}))
    if strcmpi(varargin{count - 1}, 'UniformOutput')
        isUniform = varargin{count};
    else
        options = varargin(count - 1:count);
    end
    count = count - 2;
end
arrays = cellfun(@(array) num2cell(array), varargin(1:count), 'UniformOutput', false);
varargout = cell(1, nargout);
[varargout{1:nargout}] = cellfun(action, arrays{:}, 'UniformOutput', false, options{:});
if isUniform
    varargout = cellfun(@uniform, varargout, 'UniformOutput', false);
end
end

function array = uniform(cells)
if ~all(cellfun(@(value) isscalar(value), cells(:)))
    conche.internal.fail('INVALID_ARGUMENT', ['arrayfun: each result must be a single value, ' ...
        'unless ''UniformOutput'' is false.']);
end
array = reshape(horzcat(cells{:}), size(cells));
end
