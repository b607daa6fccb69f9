import { isRecord, shown } from '../checks/check-options.js';
import { aFlag, type Check, isDescriptor, kind, optional, optionsOf } from '../checks/kinds.js';
import { describe } from './describe.js';
import type { Literal, Type } from './type.js';

type EnumSource = readonly Literal[] | Readonly<Record<string, Literal>>;
type EnumValue<E> = E extends readonly (infer Value)[] ? Value : E[keyof E];

type EnumOptions<Value, Fallback> = {
  /** What an unknown value reads as. `null` makes the type nullable, and `undefined` makes it optional. */
  readonly fallback?: Fallback;
  /** Puts the members' names on the wire in place of their values. */
  readonly byName?: boolean;
  /** More spellings on input, each with the value that it reads as: `{ crimson: Colour.Red }`. */
  readonly aliases?: Readonly<Record<string, Value>>;
};

/** `t.enum`. These are aliases and no interfaces, so that a user's declaration file can spell them out. */
export type EnumDescriptor = {
  /** One of the values of an enum, a const object or an array. An unknown value reads as `fallback`. */
  <const E extends EnumSource, Fallback extends EnumValue<E> | null | undefined>(
    source: E,
    options: EnumOptions<EnumValue<E>, Fallback> & { readonly fallback: Fallback },
  ): Type<EnumValue<E> | (null extends Fallback ? null : never) | (undefined extends Fallback ? undefined : never)>;
  /** One of the values of an enum, a const object or an array. */
  <const E extends EnumSource>(source: E, options?: EnumOptions<EnumValue<E>, EnumValue<E>>): Type<EnumValue<E>>;
};

const isLiteral = (value: unknown): boolean => value === null || ['string', 'number', 'boolean'].includes(typeof value);

export const aLiteral: Check = kind('a string, a number, a boolean or null', isLiteral);

export const ENUM_CHECKS: readonly Check[] = [
  kind(
    'an enum, a const object or an array',
    (source) => Array.isArray(source) || (isRecord(source) && !isDescriptor(source)),
  ),
  optional(optionsOf({ fallback: aLiteral, byName: aFlag, aliases: kind('an object, { alias: value }', isRecord) })),
];

function membersOf(source: EnumSource): [name: string, value: Literal][] {
  if (Array.isArray(source)) return Object.entries(source);
  const members = source as Readonly<Record<string, Literal>>;
  // A numeric enum also maps each number back to its name.
  return Object.entries(members).filter(
    ([key, value]) => !(typeof value === 'string' && typeof members[value] === 'number' && `${members[value]}` === key),
  );
}

/** An alias must lead to a member, and may not take the spelling of another. */
function checkAliases(aliases: Readonly<Record<string, Literal>>, values: Literal[], spellings: Literal[]): void {
  for (const [alias, value] of Object.entries(aliases)) {
    if (!values.includes(value)) {
      throw new TypeError(
        `t.enum's alias "${alias}" stands for ${shown(value)}, which is none of its values. Write aliases as in { crimson: Colour.Red }`,
      );
    }
    if (spellings.some((spelling, index) => String(spelling) === alias && values[index] !== value)) {
      throw new TypeError(`t.enum's alias "${alias}" is how another of its members is written; remove the alias`);
    }
  }
}

export function describeEnum(source: EnumSource, given: EnumOptions<Literal, Literal> | null = null): Type {
  const options = given ?? {};
  const { fallback, byName, aliases } = options;
  const members = membersOf(source);
  const values = members.map(([, value]) => value);
  const names = byName ? members.map(([name]) => name) : undefined;
  for (const [name, value] of members) aLiteral(value, 't.enum', ` for its member ${name}`);
  if (byName && Array.isArray(source)) {
    throw new TypeError("t.enum's byName needs names, which an array lacks; give it an enum or a const object");
  }
  if (byName && fallback !== undefined && fallback !== null && !values.includes(fallback)) {
    throw new TypeError(`t.enum's fallback ${shown(fallback)} is none of its values; give the member, not its name`);
  }
  if (aliases) checkAliases(aliases, values, names ?? values);
  // `open` tells a fallback of `undefined` from none.
  const open = 'fallback' in options || undefined;
  const type = describe('enum', [], { values, fallback, open, names, aliases: aliases ? { ...aliases } : undefined });
  // What may be read must be a value of the type in every other way too: in schemas, on writing, when it is missing.
  if (fallback === null && !values.includes(null)) return describe('nullable', [type]);
  return open && fallback === undefined ? describe('optional', [type]) : type;
}
