function varargout = IsOrderIdeal(varargin)
%ISORDERIDEAL  Whether a list holds distinct monomials and all their divisors.
%   answer = BB.IsOrderIdeal(O)
%   answer = BB.IsOrderIdeal(O, 'Name', value, ...)
%
%   Arguments:
%     O  A list of polynomials.
%
%   Options:
%     Ring  A CoCoARing. The ring. Default: that in which the arguments' rings
%           merge.
%
%   Results:
%     answer  True or false.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(BB.IsOrderIdeal({1, 'x'}) && ~BB.IsOrderIdeal({1, 'x^2'}))
%
%   See also BB.Border.

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('BB.IsOrderIdeal', nargout, varargin);
end
