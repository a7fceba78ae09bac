function object = FitModel(varargin)
%FITMODEL  A model of conche.fit, from its JSON.
%   model = FitModel(json)
%
%   The text is that of model.JSON, or of a model in TypeScript.
%
%   Arguments:
%     json  Text.
%
%   Results:
%     model  A model from conche.fit.
%
%   Example:
%     t = linspace(0, 6, 50)';
%     model = conche.fit([cos(t), sin(t)]);
%     copy = FitModel(model.JSON);
%     assert(copy.equations == model.equations)
%
%   See also conche.fit.

% Generated from src/catalog by "npm run generate". Do not edit.
if nargin == 1 && isstruct(varargin{1}) && isfield(varargin{1}, 'sealed')
    object = class(varargin{1}, 'FitModel');
    superiorto('CoCoARing', 'CoCoAPoly', 'CoCoAIdeal', 'CoCoAModule');
elseif nargin == 0
    % load calls the constructor like this to learn the fields.
    object = FitModel(struct('sealed', zeros(1, 0, 'uint8')));
else
    outputs = conche.internal.call('FitModel', 1, varargin);
    object = outputs{1};
end
end
