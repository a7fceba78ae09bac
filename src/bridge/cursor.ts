/** Reads bytes front to back, and throws `overrun()` instead of passing their end. */
export class Cursor {
  readonly #bytes: Buffer;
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
