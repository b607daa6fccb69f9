import type { FormatOptions, Traits, Type } from '@mapwright/annotations';
import type { Direction } from '../contract/planner.js';
import { someType } from '../model/types.js';
import { checkCoercion, checkInclusion, checkNulls } from '../options/settings.js';
import type { PlannedProperty } from './property-members.js';

const FORMATTED: Readonly<Record<string, readonly string[]>> = {
  iso: ['date'],
  millis: ['date'],
  seconds: ['date'],
  string: ['number', 'int', 'float', 'double', 'bigint', 'decimal', 'date', 'string', 'enum', 'url'],
  array: ['object', 'array', 'set', 'tuple'],
  object: ['object'],
};

const isUndefined = (value: unknown): boolean => value === undefined;

/** Decorator arguments that the compiler would have refused, had it been asked. */
export function traitMistakes(traits: Traits): string[] {
  const { include, includeContent, nulls, contentNulls, coercion, access, format, path } = traits;
  if ([include, includeContent, nulls, contentNulls, coercion, access, format, path].every(isUndefined)) return [];
  const wrong = (
    decorator: string,
    value: unknown,
    check: (value: unknown) => string | undefined,
  ): string | undefined => (value !== undefined && check(value) ? `@${decorator} takes ${check(value)}` : undefined);
  return [
    wrong('JsonInclude', include, checkInclusion),
    wrong('JsonInclude', includeContent, checkInclusion),
    wrong('JsonNulls', nulls, checkNulls),
    wrong('JsonNulls', contentNulls, checkNulls),
    wrong('JsonCoerce', coercion, checkCoercion),
    access &&
      !/^(read-only|write-only|read-write)$/.test(access) &&
      "access is 'read-only', 'write-only' or 'read-write'",
    format?.shape &&
      !Object.hasOwn(FORMATTED, format.shape) &&
      `@JsonFormat's shape is one of ${Object.keys(FORMATTED).join(', ')}`,
    path?.length === 0 && '@JsonPath needs at least one key',
  ].filter((mistake) => typeof mistake === 'string');
}

/** The `detail` of an add-on's descriptor that takes `@JsonFormat`. */
interface Formatted {
  formatMistake?(format: FormatOptions): string | undefined;
}

/** Why a property's own `@JsonFormat` applies to no part of its type. */
function formatMistake({ type }: PlannedProperty, format: FormatOptions): string | undefined {
  const { shape, pattern, timeZone } = format;
  const kinds = pattern || timeZone || !shape ? ['date'] : FORMATTED[shape];
  if (!type || !kinds) return undefined;
  let reason: string | undefined =
    "@JsonFormat does not apply to its type: 'string' is for numbers, 'array' for objects, and the rest for dates";
  const fits = ({ kind, detail }: Type): boolean => {
    if ([...kinds, 'class', 'any', 'param'].includes(kind)) return true;
    const formatted = detail as Formatted | undefined;
    if (typeof formatted?.formatMistake !== 'function') return false;
    reason = formatted.formatMistake(format);
    return reason === undefined;
  };
  return someType(type, fits) ? undefined : reason;
}

/** What keeps an open property from working, each with its fix. */
export function propertyMistakes(property: PlannedProperty, direction: Direction, positional: boolean): string[] {
  const { traits, type, source } = property;
  const inline = traits.unwrapped
    ? '@JsonUnwrapped'
    : traits.anySetter
      ? '@JsonAnySetter'
      : traits.anyGetter && '@JsonAnyGetter';
  if (type && !inline && !traits.path && !traits.merge && !traits.format) return [];
  const emitted = (source?.emitted as { name?: string } | undefined)?.name;
  const example =
    { Array: 't.array(Item)', Map: 't.map(Key, Value)', Set: 't.set(Item)', Object: 't.nullable(String)' }[
      emitted as 'Array'
    ] ?? 't.string';
  const decorator =
    traits.role === 'setter' ? `@JsonSetter('${property.readName}', ${example})` : `@JsonProperty(${example})`;
  const stranger =
    source?.kind === 'parameter' && !traits.role && 'it is a creator argument, but no decorated member; ';
  return [
    !type &&
      !traits.anySetter &&
      !traits.anyGetter &&
      `${stranger || ''}its type is not known${emitted ? ` (the compiler emitted only ${emitted})` : ''}; give one, as in ${decorator}`,
    inline &&
      (traits.path || traits.aliases) &&
      `${inline} leaves it no name of its own for @JsonPath or @JsonAlias; remove one`,
    positional &&
      (inline || traits.path) &&
      `${inline || '@JsonPath'} needs names, which a class with the shape 'array' lacks; remove one`,
    traits.path &&
      traits.views?.some(({ name }) => name) &&
      "@JsonPath gives all of its keys, so a view cannot rename it; remove the view's name",
    traits.unwrapped &&
      (traits.anySetter || traits.anyGetter) &&
      'it cannot be both unwrapped and an any-getter or any-setter; remove one',
    direction === 'read' &&
      traits.merge &&
      !property.get &&
      '@JsonMerge needs a value to merge into, which a lone setter lacks; remove it',
    traits.format && formatMistake(property, traits.format),
  ].filter((mistake) => typeof mistake === 'string');
}
