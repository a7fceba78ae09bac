/** Reads bytes front to back, and throws `overrun()` instead of passing their end. */
export class Cursor {
  #bytes: Buffer;
  readonly #overrun: () => Error;
  #offset = 0;

  constructor(bytes: Buffer, overrun: () => Error) {
    this.#bytes = bytes;
    this.#overrun = overrun;
  }

  get remaining(): number {
    return this.#bytes.length - this.#offset;
  }

  take(count: number): Buffer {
    return this.#bytes.subarray(this.#advance(count), this.#offset);
  }

  /** Moves what remains to an address that is a multiple of 8, into up to 7 bytes past its end. */
  alignRest(): void {
    const { buffer, byteOffset, length } = this.#bytes;
    const shift = -(byteOffset + this.#offset) & 7;
    this.#bytes = Buffer.from(buffer, byteOffset, length + shift);
    this.#bytes.copyWithin(this.#offset + shift, this.#offset, length);
    this.#offset += shift;
  }

  word(): number {
    return this.#bytes.readUInt32LE(this.#advance(4));
  }

  /** `count` items, each of which takes at least a word. */
  list<T>(count: number, read: () => T): T[] {
    if (!(4 * count <= this.remaining)) throw this.#overrun();
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  #advance(count: number): number {
    if (!(count <= this.remaining)) throw this.#overrun();
    this.#offset += count;
    return this.#offset - count;
  }
}
