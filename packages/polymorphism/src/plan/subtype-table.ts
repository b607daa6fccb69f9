import { type Class, lineageOf, type Type } from '@mapwright/annotations';
import { classIn, classOfValue, nameOf } from '../hierarchy/classes.js';
import type { TypeName } from '../type-info.js';

/** One of the types that a declared type may turn out to be. */
export interface Variant {
  /** The first is written; all are read. There is none for a `defaultImpl` that is not listed. */
  readonly ids: string[];
  /** The same ids as the model gives them, which may be numbers or booleans. */
  readonly literals: TypeName[];
  readonly type: Type;
  readonly class: Class | undefined;
}

export const unlistedVariant = (type: Type): Variant => ({ ids: [], literals: [], type, class: classIn(type) });

const MAX_SHOWN = 50;

/** Ids for a message. */
export function listIds(ids: readonly string[]): string {
  const shown = ids.slice(0, MAX_SHOWN).map((id) => JSON.stringify(id));
  return shown.join(', ') + (ids.length > MAX_SHOWN ? ` and ${ids.length - MAX_SHOWN} more` : '');
}

/** The subtypes of one declared type. An id can select nothing else. */
export class SubtypeTable {
  readonly variants: Variant[] = [];
  readonly byId = new Map<string, Variant>();
  /** A generic class may be listed more than once, with other arguments. */
  private readonly byClass = new Map<unknown, Variant[]>();
  private readonly byType = new Map<Type, Variant>();

  constructor(private readonly report: (mistake: string) => void) {}

  /** The variant for a type, which is added without an id if it is new. */
  include(type: Type): Variant {
    const known = this.byType.get(type);
    if (known) return known;
    const variant = unlistedVariant(type);
    this.variants.push(variant);
    this.byType.set(type, variant);
    if (variant.class) this.byClass.set(variant.class, [...this.ofClass(variant.class), variant]);
    return variant;
  }

  add(literal: TypeName, type: Type): void {
    const id = String(literal);
    const variant = this.include(type);
    const known = this.byId.get(id);
    if (!known) {
      variant.ids.push(id);
      variant.literals.push(literal);
      this.byId.set(id, variant);
    } else if (known !== variant) {
      this.report(`the type id "${id}" stands for both ${nameOf(known.type)} and ${nameOf(type)}; give one another id`);
    } else if (literal !== id) {
      // The keys of `@JsonSubTypes` are always strings, so a number or a boolean from `@JsonTypeName` replaces them.
      variant.literals[variant.ids.indexOf(id)] = literal;
    }
  }

  get literals(): TypeName[] {
    return this.variants.flatMap(({ literals }) => literals);
  }

  ofClass(type: Class | undefined): readonly Variant[] {
    return this.byClass.get(type) ?? [];
  }

  ofType(type: Type): Variant | undefined {
    return this.byType.get(type) ?? this.ofClass(classIn(type))[0];
  }

  /** The variant of an instance's class, or else of the nearest of its parents that has one. */
  nearest(value: unknown): Variant | undefined {
    const type = classOfValue(value);
    return type && this.ofClass(lineageOf(type).findLast((each) => this.byClass.has(each)))[0];
  }

  /** The variant that a plain object, such as a copy or a row, names in its property `name`. */
  namedBy(value: unknown, name: string): Variant | undefined {
    if (typeof value !== 'object' || value === null || classOfValue(value)) return undefined;
    const id = (value as Record<string, unknown>)[name];
    return typeof id === 'object' || id === undefined ? undefined : this.byId.get(String(id));
  }

  /** The ids, for a message. */
  get known(): string {
    return this.byId.size > 0
      ? `the known ids are ${listIds([...this.byId.keys()])}`
      : 'no id is known; list the subtypes with @JsonSubTypes, or import those that have @JsonTypeName';
  }
}
