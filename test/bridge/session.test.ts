import { spawnSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { cyclic } from '../../scripts/bench/systems/index.mjs';
import { decodeValues } from '../../src/bridge/decode.js';
import { encodeValues } from '../../src/bridge/encode.js';
import { FrameKind, FrameReader, writeFrame } from '../../src/bridge/frame.js';
import { ObjectStore } from '../../src/bridge/objects.js';
import { Session } from '../../src/bridge/session.js';
import { Tag } from '../../src/bridge/tags.js';
import type { Value } from '../../src/catalog/value.js';
import { CoCoAIdeal } from '../../src/index.js';
import { loadAddon } from '../../src/native/load.js';
import { ROOT } from '../support/octave.js';

const text = (content: string): Value => ({ kind: 'text', text: content });
const bodyOf = (...values: Value[]) => encodeValues(values, new ObjectStore());

function repliesIn(bytes: Buffer) {
  return [...new FrameReader().push(bytes)].map((frame) => ({
    kind: frame.kind,
    id: frame.id,
    values: decodeValues(frame, new ObjectStore()),
  }));
}

function openSession() {
  const replies: ReturnType<typeof repliesIn> = [];
  const session = new Session((bytes) => replies.push(...repliesIn(bytes)));
  const send = (kind: number, id: number, body = bodyOf()) =>
    session.receive([...new FrameReader().push(writeFrame({ kind, id, detail: 1 }, body))][0]);
  return { replies, send };
}

test('a running call reports progress, and only its own number cancels it', async () => {
  const { replies, send } = openSession();
  const { indets, polys } = cyclic(12);
  const object = new CoCoAIdeal(polys, { ring: `ZZ/(32003)[${indets}]` });
  const call = send(
    FrameKind.call,
    5,
    bodyOf(text('CoCoAIdeal.groebnerBasis'), { kind: 'ideal', object }),
  );
  await send(FrameKind.cancel, 4);
  await vi.waitFor(() => expect(replies).not.toEqual([]), { timeout: 60_000 });
  expect(replies[0]).toMatchObject({ kind: FrameKind.progress, id: 5 });
  await send(FrameKind.cancel, 5);
  await call;
  expect(replies.at(-1)).toMatchObject({
    kind: FrameKind.error,
    id: 5,
    values: [text('ABORTED'), {}],
  });
  await send(FrameKind.call, 6, bodyOf(text('CoCoARing.char'), text('Q[x]')));
  expect(replies.at(-1)).toEqual({ kind: FrameKind.result, id: 6, values: [text('QQ[x]')] });
});

test('an ideal is asked for once, and its stored basis is never computed again', async () => {
  const { replies, send } = openSession();
  const ideal: Value = { kind: 'ideal', object: new CoCoAIdeal(['x^2 - 1', 'x + y'], true) };
  const whole = bodyOf(text('CoCoAIdeal.isElem'), ideal, text('y^2 - 1'));
  const short = {
    layout: whole.layout.toSpliced(4, 4, Tag.reference, 2, 1, 16),
    parts: whole.parts.with(1, whole.parts[1].subarray(-16)),
  };
  const spies = [vi.spyOn(loadAddon(), 'call'), vi.spyOn(loadAddon(), 'start')];
  for (const body of [short, whole, short, short]) await send(FrameKind.call, 1, body);
  const { resend, result } = FrameKind;
  expect(replies.map(({ kind }) => kind)).toEqual([resend, result, result, result]);
  expect(replies[3].values).toMatchObject([{ items: Uint8Array.of(1) }]);
  const operations = () => spies.flatMap((spy) => spy.mock.calls.map(([name]) => name));
  expect(operations()).not.toContain('groebnerBasis');
  await send(FrameKind.call, 1, bodyOf(text('CoCoAIdeal.isElem'), text('x'), text('y')));
  expect(operations()).toContain('groebnerBasis');
});

test.each([
  ['no name', FrameKind.call, bodyOf()],
  ["a name from Object's prototype", FrameKind.call, bodyOf(text('constructor'))],
  ['a kind that only the server sends', FrameKind.result, bodyOf()],
])('a request with %s gets an error', async (_, kind, body) => {
  const { replies, send } = openSession();
  await send(kind, 9, body);
  expect(replies).toMatchObject([{ kind: FrameKind.error, id: 9, values: [text('PROTOCOL'), {}] }]);
});

const CALL = writeFrame({ kind: FrameKind.call, id: 1, detail: 1 }, bodyOf(text('CoCoARing')));

test.each([
  ['a call', CALL, 0, FrameKind.result],
  ['half a call', CALL.subarray(0, -1), 1, FrameKind.error],
  ['text', Buffer.from('console.log("not a frame at all")\n'), 1, FrameKind.error],
])('conche serve, given %s, answers and ends', (_, input, status, kind) => {
  const run = spawnSync(process.execPath, ['dist/cli/main.js', 'serve'], { cwd: ROOT, input });
  expect(repliesIn(run.stdout).map((reply) => reply.kind)).toEqual([FrameKind.hello, kind]);
  expect(run.status).toBe(status);
});
