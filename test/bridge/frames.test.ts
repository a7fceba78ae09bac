import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeValues } from '../../src/bridge/decode.js';
import { encodeValues } from '../../src/bridge/encode.js';
import { FrameReader, writeFrame } from '../../src/bridge/frame.js';
import { ObjectStore } from '../../src/bridge/objects.js';
import { RecentMap } from '../../src/bridge/recent.js';
import { seal } from '../../src/bridge/seal.js';
import { countOf, type Value } from '../../src/catalog/value.js';
import { CoCoAIdeal, CoCoAModule, CoCoAPoly, CoCoARing } from '../../src/index.js';
import { ROOT } from '../support/octave.js';

const HEADER = { kind: 2, id: 7, detail: 3 };
const coded = (code: string) => expect.objectContaining({ code });
const frameOf = (values: Value[]) => writeFrame(HEADER, encodeValues(values, new ObjectStore()));
const decode = (bytes: Buffer) =>
  [...new FrameReader().push(bytes)].map((frame) => decodeValues(frame, new ObjectStore()));

const ring = fc
  .constantFrom('QQ[x,θ]', 'ZZ/(2)[x,θ],Lex', 'ZZ/(9223372036854775783)[x,θ],DegLex')
  .map((text) => new CoCoARing(text));
const terms = fc.array(fc.tuple(fc.bigInt(), fc.nat(70000), fc.nat(3)), { maxLength: 4 });
const poly = fc.record({ ring, terms }).map((options) => new CoCoAPoly({ ...options }));
const shaped = <T>(item: fc.Arbitrary<T>) =>
  fc.array(fc.nat(2), { minLength: 2, maxLength: 3 }).chain((size) => {
    const items = fc.array(item, { minLength: countOf(size), maxLength: countOf(size) });
    return fc.record({ size: fc.constant(size), items });
  });
const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.string({ unit: 'grapheme' }).map((text) => ({ kind: 'text', text })),
    shaped(fc.double()).map(({ size, items }) => ({
      kind: 'double',
      size,
      re: Float64Array.from(items),
    })),
    shaped(fc.double()).map(({ size, items }) => {
      const re = Float64Array.from(items);
      return { kind: 'double', size, re, im: re.toReversed() };
    }),
    shaped(fc.nat(1)).map(({ size, items }) => ({
      kind: 'logical',
      size,
      items: Uint8Array.from(items),
    })),
    shaped(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)).map((array) => ({ kind: 'integer', ...array })),
    shaped(poly).map((array) => ({ kind: 'polys', ...array })),
    ring.map((object) => ({ kind: 'ring', object })),
    poly.map((p) => ({ kind: 'ideal', object: new CoCoAIdeal([p, 0]) })),
    poly.map((p) => ({ kind: 'module', object: new CoCoAModule([[p, 1]]) })),
    shaped(tie('value')).map((array) => ({ kind: 'cell', ...array })),
    fc
      .array(fc.tuple(fc.string(), tie('value')), { maxLength: 2 })
      .map((fields) => ({ kind: 'struct', fields: new Map(fields) })),
  ),
}));

/** Objects as their JSON, which shares no code with the bridge. */
function plain(item: Value): unknown {
  if (item.kind === 'cell') return { ...item, items: item.items.map(plain) };
  if (item.kind === 'struct') return [...item.fields].map(([name, field]) => [name, plain(field)]);
  return item.kind === 'polys' || 'object' in item ? JSON.stringify(item) : item;
}

test('values decode to what was encoded, however the stream is cut', () => {
  const property = fc.property(
    fc.array(value, { maxLength: 3 }),
    fc.integer({ min: 1, max: 99 }),
    (values, step) => {
      const [stream, reader, frames] = [
        Buffer.concat([frameOf(values), frameOf(values)]),
        new FrameReader(),
        [],
      ];
      for (let at = 0; at < stream.length; at += step)
        frames.push(...reader.push(stream.subarray(at, at + step)));
      expect(reader.isInsideFrame).toBe(false);
      expect(frames).toMatchObject([HEADER, HEADER]);
      expect(decodeValues(frames[1], new ObjectStore()).map(plain)).toEqual(values.map(plain));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

const SAMPLE: Value[] = [
  { kind: 'polys', size: [1, 1], items: [new CoCoAPoly('x^2 - y/3')] },
  { kind: 'ideal', object: new CoCoAIdeal(['x^2 - 1', 'x + y'], true) },
  { kind: 'module', object: new CoCoAModule([['x', 'y']]) },
  { kind: 'ring', object: new CoCoARing('QQ[a,b]') },
];

test('the largest array of a frame is not copied, and leaves its neighbours whole', () => {
  const re = Float64Array.from({ length: 500 }, (_, i) => Math.sin(i));
  for (let length = 0; length < 8; length++) {
    const text: Value = { kind: 'text', text: 'x'.repeat(length) };
    const values: Value[] = [text, SAMPLE[0], { kind: 'double', size: [1, 500], re }, ...SAMPLE];
    const [bytes, reader] = [frameOf(values), new FrameReader()];
    const [frame] = [...reader.push(bytes.subarray(0, 999)), ...reader.push(bytes.subarray(999))];
    const decoded = decodeValues(frame, new ObjectStore());
    expect(decoded.map(plain)).toEqual(values.map(plain));
    expect(decoded[2].re.buffer).toBe(frame.data.buffer);
  }
});

test('a truncated frame gives no value', () => {
  const bytes = frameOf(SAMPLE);
  for (let length = 1; length < bytes.length; length++) {
    const reader = new FrameReader();
    expect([...reader.push(bytes.subarray(0, length))]).toEqual([]);
    expect(reader.isInsideFrame).toBe(true);
  }
});

test('a flipped bit anywhere in an object is found, even if the object is remembered', () => {
  const store = new ObjectStore();
  const [frame] = new FrameReader().push(writeFrame(HEADER, encodeValues(SAMPLE, store)));
  for (let bit = 0; bit < 8 * frame.data.length; bit++) {
    const data = Buffer.from(frame.data);
    data[bit >> 3] ^= 1 << (bit & 7);
    expect(() => decodeValues({ ...frame, data }, store)).toThrow('damaged');
  }
});

test('terms out of order are refused under a sound digest', () => {
  const packed = (...exponents: number[]) =>
    Uint8Array.of(1, 1, 2, 0, 0, 0, ...exponents, 2, 1, 0, 2, 1, 0);
  const open = (bytes: Uint8Array) =>
    new ObjectStore().openPoly(seal('CoCoAPoly', [Buffer.from('QQ[x]'), bytes]));
  expect(String(open(packed(2, 1)))).toBe('x^2 + x');
  expect(() => open(packed(1, 2))).toThrow('damaged');
});

test('an object in a later format says so', () => {
  const content = Buffer.from('R\x02anything');
  const digest = createHash('sha256').update(content).digest().subarray(0, 16);
  expect(() => new ObjectStore().openRing(Buffer.concat([content, digest]))).toThrow('format 2');
});

test.each([
  ['an unknown type', [99, 2, 0, 0], 0, 'PROTOCOL'],
  ['too little data', [1, 2, 1, 2], 8, 'PROTOCOL'],
  ['too much data', [1, 2, 1, 1], 9, 'PROTOCOL'],
  ['a size that breaks off', [1, 3, 1, 1], 8, 'PROTOCOL'],
  ['a huge cell array', [7, 2, 2 ** 31, 2 ** 31], 0, 'PROTOCOL'],
  ['a vast empty array', [1, 32, ...Array(31).fill(2 ** 32 - 1), 0], 0, 'LIMIT'],
  ['a number for the name of a field', [8, 2, 1, 1, 1, 2, 0, 0, 1, 2, 0, 0], 0, 'PROTOCOL'],
  ['deep nesting', Array(1e5).fill([7, 2, 1, 1]).flat(), 0, 'LIMIT'],
])('a frame with %s is refused', (_, layout, bytes, code) => {
  const frame = writeFrame(HEADER, { layout, parts: [new Uint8Array(bytes)] });
  expect(() => decode(frame)).toThrow(coded(code));
});

test('a frame past 2 GiB is refused from its header, and is never written', () => {
  const header = frameOf([]);
  header.writeUInt32LE(2 ** 31 + 1, 20);
  expect(() => decode(header)).toThrow(coded('LIMIT'));
  const parts = Array(2049).fill(new Uint8Array(2 ** 20));
  expect(() => writeFrame(HEADER, { layout: [], parts })).toThrow(coded('LIMIT'));
});

test('the cache forgets what is not used, and keeps what is', () => {
  const cache = new RecentMap<number>(10);
  for (let i = 0; i < 100; i++) {
    cache.set(`key ${i}`, i);
    expect(cache.get('key 0')).toBe(0);
  }
  expect([cache.get('key 99'), cache.get('key 50')]).toEqual([99, undefined]);
});

test('a short seeded run of the fuzzer finds nothing, and gets past the header', () => {
  const report = execFileSync(process.execPath, ['scripts/fuzz/frames.mjs', '0', '1'], {
    cwd: ROOT,
  });
  expect(Object.keys(JSON.parse(String(report)).outcomes)).toEqual(
    expect.arrayContaining(['decoded', 'PROTOCOL', 'INVALID_ARGUMENT', 'LIMIT']),
  );
});
