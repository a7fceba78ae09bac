function varargout = resultant(varargin)
%RESULTANT  The resultant of two polynomials in one indeterminate.
%   r = resultant(p, q)
%   r = resultant(p, q, Indeterminate)
%   r = resultant(p, q, 'Name', value, ...)
%
%   Arguments:
%     p  A polynomial.
%     q  A polynomial.
%
%   Options:
%     Indeterminate  An indeterminate or its name. Default: the only one that
%                    occurs.
%
%   Results:
%     r  A polynomial.
%
%   Also takes the options 'Threads', 'TimeoutMs', 'MaxMemoryMb', 'Seed'.
%
%   Example:
%     assert(resultant(CoCoAPoly('t^2 - x'), CoCoAPoly('t^3 - y'), 't') == 'y^2 - x^3')

% Generated from src/catalog by "npm run generate". Do not edit.
varargout = conche.internal.call('CoCoAPoly.resultant', nargout, varargin);
end
