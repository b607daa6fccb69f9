import type { Literal, Type } from '@mapwright/annotations';

/** The `detail` of a `t.enum` or a `t.literal`. */
interface EnumDetail {
  readonly values: readonly Literal[];
  /** Under `byName`, the name of each of `values`. */
  readonly names?: readonly string[];
  readonly aliases?: Readonly<Record<string, Literal>>;
  readonly fallback?: Literal;
  /** Whether there is a fallback, which may be `undefined`. */
  readonly open?: boolean;
}

export const enumDetail = (type: Type): EnumDetail => type.detail as EnumDetail;

/** Each member's form on the wire, with its value. */
export function wireValues({ values, names }: EnumDetail): [spelling: Literal, value: Literal][] {
  return values.map((value, index) => [names?.[index] ?? value, value]);
}

/** The same for aliases. An object's key does not show whether `3` or `'3'` was meant, so it stands for both. */
export function aliasWireValues({ aliases = {} }: EnumDetail): [spelling: Literal, value: Literal][] {
  return Object.entries(aliases).flatMap(([alias, value]) => {
    const number = Number(alias);
    const spellings = Number.isFinite(number) && String(number) === alias ? [number, alias] : [alias];
    return spellings.map((spelling): [Literal, Literal] => [spelling, value]);
  });
}

/** A table in which the first of two entries with one key wins. */
export function firstWins<Key, Value>(entries: readonly (readonly [Key, Value])[]): Map<Key, Value> {
  const table = new Map<Key, Value>();
  for (const [key, value] of entries) if (!table.has(key)) table.set(key, value);
  return table;
}
