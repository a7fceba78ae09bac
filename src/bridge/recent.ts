/** A map that forgets its least recently used entries past a total weight. It keeps the newest. */
export class RecentMap<V> {
  // Two generations, since removing a Map's oldest entries one by one takes quadratic time.
  #young = new Map<string, V>();
  #old = new Map<string, V>();
  #youngWeight = 0;
  readonly #capacity: number;
  readonly #weigh: (value: V, key: string) => number;

  constructor(capacity: number, weigh: (value: V, key: string) => number = () => 1) {
    this.#capacity = capacity;
    this.#weigh = weigh;
  }

  get(key: string): V | undefined {
    const value = this.#young.get(key) ?? this.#old.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: V): void {
    if (this.#young.has(key)) return;
    if (this.#youngWeight >= this.#capacity / 2) {
      [this.#old, this.#young, this.#youngWeight] = [this.#young, new Map<string, V>(), 0];
    }
    this.#young.set(key, value);
    this.#youngWeight += this.#weigh(value, key);
  }
}
