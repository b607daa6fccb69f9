import type { Literal, Type, TypeLike } from '@mapwright/annotations';
import { presentType, type Rule, resolveType } from '@mapwright/core/extension';
import type { Need } from './outline.js';

/** Whether a type, or one of its alternatives, is optional. */
export function isOptional(given: TypeLike, seen: readonly Type[] = []): boolean {
  const type = resolveType(given);
  if (type.kind === 'optional') return true;
  const holds = (type.kind === 'nullable' || type.kind === 'union') && !seen.includes(type);
  return holds && type.of.some((part) => isOptional(part, [...seen, type]));
}

interface Choices {
  readonly values: readonly Literal[];
  readonly names?: readonly string[];
  readonly aliases?: Readonly<Record<string, Literal>>;
}

/** Each key of a type that has only so many. */
function keysOf(given: TypeLike): Need[] | undefined {
  const { kind, of, detail } = resolveType(given);
  if (kind === 'codec') return keysOf(of[0] as TypeLike);
  if (kind === 'union') {
    const options = of.map(keysOf);
    return options.includes(undefined) ? undefined : (options.flat() as Need[]);
  }
  if (kind !== 'enum' && kind !== 'literal') return undefined;
  const { values, names, aliases = {} } = detail as Choices;
  return values.flatMap((value, index) => {
    const others = Object.keys(aliases).filter((alias) => aliases[alias] === value);
    return value === null ? [] : { via: [], name: String(names?.[index] ?? value), aliases: others };
  });
}

function recordIn(given: TypeLike): Type | undefined {
  const type = presentType(given);
  if (type.kind === 'codec') return recordIn(type.of[0] as TypeLike);
  return type.kind === 'record' && type.of.length > 1 ? type : undefined;
}

/** The keys of a `t.record` that has only so many, and whether it must have them all. */
export function finiteKeysOf({ type }: Rule): { readonly keys: Need[]; readonly demanded: boolean } | undefined {
  const [key, value] = (type && recordIn(type)?.of) ?? [];
  const keys = key && keysOf(key);
  return keys && value ? { keys, demanded: !isOptional(value) } : undefined;
}
