import { expect } from 'vitest';

/** Matches a ConcheError by its code and a part of its message. */
export function failsWith(code: string, message = /./) {
  return expect.objectContaining({ code, message: expect.stringMatching(message) });
}
