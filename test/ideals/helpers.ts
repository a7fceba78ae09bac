import { expect } from 'vitest';
import { ConcheError, CoCoAIdeal, type ErrorCode } from '../../src/index.js';

export const ideal = (ring: string, ...generators: string[]) =>
  new CoCoAIdeal(generators, { ring });
export const texts = (polys: readonly unknown[]) => polys.map(String);

export function expectFailure(code: ErrorCode, action: () => unknown, message: RegExp = /./): void {
  expect(action).toThrow(ConcheError);
  expect(action).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
}
