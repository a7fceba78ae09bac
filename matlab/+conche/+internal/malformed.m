function malformed()
%MALFORMED  Give up on a background process whose reply makes no sense.

conche.internal.connection('close');
conche.internal.fail('PROTOCOL', ['The background process sent a malformed message. If this ' ...
    'happens again, run conche.doctor.']);
end
