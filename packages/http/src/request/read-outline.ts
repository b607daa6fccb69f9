import { type Anything, type TypeLike, t } from '@mapwright/annotations';
import type { PropertyEvent } from '@mapwright/core';
import { flatProperties, presentWire, type Rule, type WireProperty } from '@mapwright/core/extension';
import type { AnyMapper } from '../options.js';
import { wiresOf } from './wires.js';

// YAML and CSV need the model even to give plain values: it tells `007` from 7, and finds a header and its columns.
// Reading the model itself would run its constructors and codecs ahead of the binding, so its outline is read instead:
// a type with the same wire names and nesting, and no code.

/** How much of the model an outline has besides its names. */
export type Detail = 'names' | 'scalars' | 'scalars-and-required';

const SCALARS: Readonly<Record<string, TypeLike>> = {
  string: t.string,
  enum: t.string,
  boolean: t.boolean,
  number: t.decimal,
};

/** A property under one of its names, with the keys that lead to it. */
interface Entry {
  readonly keys: readonly string[];
  readonly property: WireProperty<Rule>;
}

class Outliner {
  private readonly types = new WeakMap<Rule, TypeLike>();

  constructor(private readonly detail: Detail) {}

  typeOf(rule: Rule): TypeLike {
    if (!this.types.has(rule)) {
      // This stands in for the type inside itself.
      this.types.set(rule, () => this.types.get(rule) as Anything);
      this.types.set(rule, this.create(rule));
    }
    return this.types.get(rule) as TypeLike;
  }

  private create(rule: Rule): TypeLike {
    const { wire } = rule;
    if (wire.kind === 'nullable') return t.nullable(this.typeOf(wire.of));
    if (wire.kind === 'list') return t.array(this.typeOf(wire.item));
    if (wire.kind === 'map') return t.record(this.typeOf(wire.value));
    const entries = flatProperties(rule).flatMap((property) =>
      [property.name, ...property.aliases].map((name) => ({ keys: [...property.via, name], property })),
    );
    if (entries.length > 0 && wiresOf(rule).every(({ kind }) => kind === 'object' || kind === 'union')) {
      return this.objectOf(entries, wire.kind === 'object' && this.detail === 'scalars-and-required');
    }
    return (this.detail !== 'names' && SCALARS[wire.kind]) || t.any;
  }

  private objectOf(entries: readonly Entry[], keepsRequired: boolean): TypeLike {
    const shape = [...new Set(entries.map(({ keys }) => keys[0]))].map((name) => {
      const named = entries.filter(({ keys }) => keys[0] === name);
      const inner = named.flatMap(({ keys: [, ...keys], property }) => (keys.length > 0 ? { keys, property } : []));
      if (inner.length > 0) return [name, t.optional(this.objectOf(inner, false))];
      const { property } = named[0] as Entry;
      // The subtypes of a union may give one name different types.
      const agree = named.every((each) => presentWire(each.property.rule).kind === presentWire(property.rule).kind);
      const type = agree ? this.typeOf(property.rule) : t.any;
      return [name, keepsRequired && property.aliases.length === 0 && property.required() ? type : t.optional(type)];
    });
    return t.object(Object.fromEntries(shape));
  }
}

const outliners: Partial<Record<Detail, Outliner>> = {};

/** Reads plain values as `mapper` would find them for `rule`, under their wire names. Numbers are given as text. */
export function readOutline(mapper: AnyMapper, input: unknown, rule: Rule, detail: Detail): unknown {
  outliners[detail] ??= new Outliner(detail);
  const undeclared: PropertyEvent[] = [];
  const tree = mapper.readValue(input, outliners[detail].typeOf(rule), {
    naming: null,
    view: null,
    wrapRoot: false,
    exactNumbers: true,
    unknownProperties: (event) => void undeclared.push(event),
  });
  // They may be an any-setter's, or be refused by the binding.
  for (const { owner, name, value } of undeclared) {
    Object.defineProperty(owner, name, { value, enumerable: true, writable: true, configurable: true });
  }
  return tree;
}
