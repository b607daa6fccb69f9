import { type Context, type Output, presentWire, type Rule, type WireProperty } from '@mapwright/core/extension';

/** A type id as it is on the wire. Two ids are the same if their text is, so `1` and `"1"` select one subtype. */
export type Id = string | number | bigint | boolean;

export const isId = (value: unknown): value is Id => ['string', 'number', 'bigint', 'boolean'].includes(typeof value);

/** One id of each kind, to describe an id that may have any. */
export const EVERY_KIND: readonly Id[] = ['', 0, false];

export const kindOf = (id: Id): string => (typeof id === 'bigint' ? 'number' : typeof id);

/** The number or boolean that has exactly this text, if there is one. */
export function parseId(text: string): Id | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const number = Number(text);
  if (/^-?[1-9]\d*$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return Number.isFinite(number) && String(number) === text ? number : undefined;
}

/** Whether a member could hold one of these ids as something other than a string. */
export const mayBeTyped = (ids: readonly string[]): boolean => ids.some((id) => parseId(id) !== undefined);

/** Converts an id to the kind of a rule's values. Returns `undefined` if the rule has no value with the id's text. */
export function coerceId(id: Id, rule: Rule): Id | undefined {
  const wire = presentWire(rule);
  const text = String(id);
  const among = (values: readonly unknown[]): Id | undefined =>
    values.includes(id) ? id : values.filter(isId).find((value) => String(value) === text);
  switch (wire.kind) {
    case 'any':
      return id;
    case 'string':
      return text;
    case 'number':
    case 'boolean': {
      const parsed = parseId(text);
      return parsed !== undefined && kindOf(parsed) === wire.kind ? parsed : undefined;
    }
    case 'enum':
      return among(wire.values);
    case 'union':
      return wire.role ? undefined : among(wire.options.map((option) => coerceId(id, option)));
    default:
      return undefined;
  }
}

export function idNode(id: Id, output: Output, context: Context): unknown {
  if (typeof id === 'string') return output.string(id, context);
  return typeof id === 'boolean' ? output.boolean(id) : output.number(id);
}

/** The rule for a subtype's objects themselves, inside any unions that object ids and further levels put around it. */
export function objectRuleOf<R extends Rule>(rule: R): R {
  const wire = presentWire(rule);
  return wire.kind === 'union' && wire.role && wire.options[0] ? objectRuleOf(wire.options[0]) : rule;
}

/** The open property that has the id's name. Ask once planning is over, when an object's properties are known. */
export function idMemberIn<R extends Rule>(
  rule: R,
  name: string,
  side: 'readName' | 'writeName',
): WireProperty<R> | undefined {
  const wire = presentWire(objectRuleOf(rule));
  if (wire.kind !== 'object' || wire.positional) return undefined;
  return wire.properties.find(({ property, inline, via }) => property[side] === name && !inline && via.length === 0);
}
