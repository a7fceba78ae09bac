import { ConcheError } from '../errors.js';

// docs/protocol.md describes the format.
export const MAX_FRAME_BYTES = 2 ** 31;
export const HEADER_BYTES = 24;
const MAGIC = 0x48434e43; // "CNCH"

export const FrameKind = {
  hello: 1,
  call: 2,
  cancel: 3,
  result: 4,
  error: 5,
  progress: 6,
  resend: 7,
} as const;

export interface Header {
  readonly kind: number;
  /** The number of the call that the frame belongs to. */
  readonly id: number;
  /** In a call, how many outputs are wanted; in the greeting, the protocol's version. */
  readonly detail: number;
}

export interface Frame extends Header {
  /** 32-bit words that give the values' types and sizes. */
  readonly layout: Buffer;
  readonly data: Buffer;
}

export interface Body {
  readonly layout: readonly number[];
  readonly parts: readonly Uint8Array[];
}

export function protocolError(problem: string): ConcheError {
  return new ConcheError('PROTOCOL', `A message from the toolbox is malformed: ${problem}.`);
}

function checkFrameSize(bytes: number): void {
  if (bytes <= MAX_FRAME_BYTES) return;
  const size = `${String(bytes)} bytes`;
  throw new ConcheError('LIMIT', `One call can carry 2 GiB each way, and this one has ${size}.`);
}

export function writeFrame({ kind, id, detail }: Header, { layout, parts }: Body): Buffer {
  const dataBytes = parts.reduce((sum, part) => sum + part.length, 0);
  const bodyBytes = 4 * layout.length + dataBytes;
  checkFrameSize(bodyBytes);
  const frame = Buffer.allocUnsafe(HEADER_BYTES + bodyBytes);
  let offset = 0;
  for (const word of [MAGIC, kind, id, detail, layout.length, dataBytes].concat(layout)) {
    offset = frame.writeUInt32LE(word, offset);
  }
  for (const part of parts) {
    frame.set(part, offset);
    offset += part.length;
  }
  return frame;
}

/** Cuts a stream into frames. Once it has thrown, the rest of the stream has no meaning. */
export class FrameReader {
  // Memory follows what has arrived, not what a header announces.
  #chunks: Buffer[] = [];
  #buffered = 0;
  #pending?: Header & { layoutBytes: number; bodyBytes: number };

  get isInsideFrame(): boolean {
    return this.#buffered > 0 || this.#pending !== undefined;
  }

  *push(chunk: Buffer): Generator<Frame> {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    for (;;) {
      if (!this.#pending && this.#buffered >= HEADER_BYTES) this.#readHeader();
      if (!this.#pending || this.#buffered < this.#pending.bodyBytes) return;
      const { kind, id, detail, layoutBytes, bodyBytes } = this.#pending;
      const body = this.#take(bodyBytes);
      this.#pending = undefined;
      yield {
        kind,
        id,
        detail,
        layout: body.subarray(0, layoutBytes),
        data: body.subarray(layoutBytes),
      };
    }
  }

  #readHeader(): void {
    const header = this.#take(HEADER_BYTES);
    const word = (index: number): number => header.readUInt32LE(4 * index);
    if (word(0) !== MAGIC) throw protocolError('it does not start as a frame does');
    const layoutBytes = 4 * word(4);
    const bodyBytes = layoutBytes + word(5);
    checkFrameSize(bodyBytes);
    this.#pending = { kind: word(1), id: word(2), detail: word(3), layoutBytes, bodyBytes };
  }

  #take(count: number): Buffer {
    const all = this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks);
    this.#chunks = all.length > count ? [all.subarray(count)] : [];
    this.#buffered -= count;
    return all.subarray(0, count);
  }
}
