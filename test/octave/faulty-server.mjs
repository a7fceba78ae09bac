// Stands in for Node in the tests of the toolbox's guards. Its file name chooses the fault.
import { basename } from 'node:path';
import { encodeValues } from '../../dist/bridge/encode.js';
import { FrameKind, FrameReader, writeFrame } from '../../dist/bridge/frame.js';
import { numberValue, PROTOCOL_VERSION } from '../../dist/catalog/value.js';
import { packageVersion } from '../../dist/package.js';

const fault = basename(process.argv[1]);
const text = (content) => ({ kind: 'text', text: content });
const send = (bytes) => process.stdout.write(bytes);

const version = fault === 'other-version' ? '0.0.1-old' : packageVersion();
const detail = fault === 'other-protocol' ? 99 : PROTOCOL_VERSION;
if (fault === 'chatty') send('Welcome to a shell profile that prints!\n');
if (fault === 'dead') process.exit(1);
const greeting = encodeValues([text(version), text('20.19.0'), numberValue(0)]);
send(writeFrame({ kind: FrameKind.hello, id: 0, detail }, greeting));

const REPLIES = {
  'wrong-number': (id, body) => writeFrame({ kind: FrameKind.result, id: id + 1, detail: 0 }, body),
  'short-data': (id, body) => reply(id, { ...body, layout: [1, 2, 1, 2] }),
  'long-data': (id, body) => reply(id, { ...body, layout: [1, 2, 0, 0] }),
  'short-layout': (id, body) => reply(id, { ...body, layout: [1, 2, 1] }),
  'unknown-type': (id, body) => reply(id, { ...body, layout: [77, 2, 1, 8] }),
  'huge-cell': (id, body) => reply(id, { ...body, layout: [7, 2, 60000, 60000] }),
  'unknown-kind': (id, body) => writeFrame({ kind: 77, id, detail: 0 }, body),
  'no-outputs': (id) => reply(id, { layout: [], parts: [] }),
  oversized: (id, body) => reply(id, body).fill(255, 20, 24),
  truncated: (id, body) => reply(id, body).subarray(0, -3),
};

function reply(id, body) {
  return writeFrame({ kind: FrameKind.result, id, detail: 0 }, body);
}

const reader = new FrameReader();
process.stdin.on('data', (chunk) => {
  for (const { id } of reader.push(chunk)) {
    send(REPLIES[fault](id, encodeValues([numberValue(1)])));
    if (fault === 'truncated') process.exit(0);
  }
});
