import { wrapIdeal } from '../algebra/ideal.js';
import { packedOf, wrapCheckedPoly, wrapPoly } from '../algebra/internal.js';
import { wrapModule } from '../algebra/module.js';
import type { CoCoAPoly } from '../algebra/poly.js';
import { CoCoARing } from '../algebra/ring.js';
import { STORED_BASIS } from '../algebra/span.js';
import type { Value } from '../catalog/value.js';
import { fromGenerators, SUBMODULE } from '../ideal/submodule.js';
import type { Cursor } from './cursor.js';
import { RecentMap } from './recent.js';
import { damaged, keyOf, seal, unseal, type Field, type SealedClass } from './seal.js';

type Span = Value & { kind: 'ideal' | 'module' };

const CLASS_OF = { ideal: 'CoCoAIdeal', module: 'CoCoAModule' } as const;
const MEBIBYTE = 2 ** 20;

function bytesField(fields: Cursor): Buffer {
  return fields.take(fields.word());
}

function listFields(list: readonly Uint8Array[]): Field[] {
  return [list.length, ...list];
}

function requireEnd(fields: Cursor, className: SealedClass): void {
  if (fields.remaining > 0) throw damaged(className);
}

/**
 * Turns objects into the bytes that the toolbox keeps, and back. It remembers recent ones by their
 * content, which saves checking, resending and recomputing, and changes no result.
 */
export class ObjectStore {
  readonly #ringTexts = new WeakMap<CoCoARing, Buffer>();
  readonly #rings = new RecentMap<CoCoARing>(16 * MEBIBYTE, (_, text) => 1000 + text.length);
  readonly #soundPolys = new RecentMap<true>(200_000);
  // An ideal may come to hold a basis that its bytes do not show, so none counts as light.
  readonly #spans = new RecentMap<{ span: Span; bytes: number }>(
    512 * MEBIBYTE,
    ({ bytes }) => 4 * MEBIBYTE + bytes,
  );

  sealRing(ring: CoCoARing): Buffer {
    return seal('CoCoARing', [this.#textOf(ring)]);
  }

  openRing(sealed: Buffer): CoCoARing {
    const fields = unseal('CoCoARing', sealed);
    const ring = this.#ringField(fields);
    requireEnd(fields, 'CoCoARing');
    return ring;
  }

  sealPoly(poly: CoCoAPoly): Buffer {
    const sealed = seal('CoCoAPoly', [this.#textOf(poly.ring), packedOf(poly)]);
    this.#soundPolys.set(keyOf(sealed), true);
    return sealed;
  }

  openPoly(sealed: Buffer): CoCoAPoly {
    const fields = unseal('CoCoAPoly', sealed);
    const [ring, packed, key] = [this.#ringField(fields), bytesField(fields), keyOf(sealed)];
    requireEnd(fields, 'CoCoAPoly');
    if (this.#soundPolys.get(key)) return wrapPoly(ring, packed);
    const poly = wrapCheckedPoly(ring, packed);
    this.#soundPolys.set(key, true);
    return poly;
  }

  sealSpan(span: Span): Buffer {
    const { ring, rank, generators } = span.object[SUBMODULE];
    const basis = span.object[STORED_BASIS];
    const sealed = seal(CLASS_OF[span.kind], [
      this.#textOf(ring),
      rank,
      ...listFields(generators),
      ...(basis ? listFields(basis) : []),
    ]);
    this.#spans.set(keyOf(sealed), { span, bytes: sealed.length });
    return sealed;
  }

  findSpan(digest: Buffer): Span | undefined {
    return this.#spans.get(digest.toString('latin1'))?.span;
  }

  openSpan(kind: Span['kind'], sealed: Buffer): Span {
    const className = CLASS_OF[kind];
    const fields = unseal(className, sealed);
    const held = this.#spans.get(keyOf(sealed));
    if (held) return held.span;

    const [ring, rank] = [this.#ringField(fields), fields.word()];
    const readList = (): Uint8Array[] => {
      const list = fields.list(fields.word(), () => wrapCheckedPoly(ring, bytesField(fields)));
      const isWhole = list.length === 0 || list.length % rank === 0;
      if (!isWhole || (kind === 'ideal' && rank !== 1)) throw damaged(className);
      return list.map(packedOf);
    };
    const parts = fromGenerators(ring, rank, readList());
    const basis = fields.remaining > 0 ? readList() : undefined;
    requireEnd(fields, className);
    const span: Span =
      kind === 'ideal'
        ? { kind, object: wrapIdeal(parts, basis) }
        : { kind, object: wrapModule(parts, basis) };
    this.#spans.set(keyOf(sealed), { span, bytes: sealed.length });
    return span;
  }

  #textOf(ring: CoCoARing): Buffer {
    const text = this.#ringTexts.get(ring) ?? Buffer.from(ring.toString());
    this.#ringTexts.set(ring, text);
    return text;
  }

  #ringField(fields: Cursor): CoCoARing {
    const text = bytesField(fields).toString();
    const ring = this.#rings.get(text) ?? new CoCoARing(text);
    this.#rings.set(text, ring);
    return ring;
  }
}
