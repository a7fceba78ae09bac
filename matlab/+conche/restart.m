function restart()
%RESTART  End the background process; the next call starts a new one.
%   conche.restart frees the process's memory, and makes changes to the
%   environment variables CONCHE_NODE, CONCHE_TRANSPORT and CONCHE_PROGRESS
%   count. Objects hold their own data, so none is lost.
%
%   Example:
%     p = CoCoAPoly('x + 1');
%     conche.restart();
%     assert(p^2 == 'x^2 + 2*x + 1')
%
%   See also conche.doctor.

conche.internal.connection('close');
end
