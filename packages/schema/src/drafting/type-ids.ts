import type { Literal } from '@mapwright/annotations';
import { type Discriminator, presentWire, type Rule, type Wire, type WireProperty } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import type { TypeId } from './place.js';
import { valuesSchema } from './scalars.js';
import type { Scope, WireOf } from './scope.js';

/** The discriminator of a union whose ids decide alone, as they do unless a resolver is asked first. */
export function decidingIdOf({ discriminator }: WireOf<'union'>): Discriminator | undefined {
  return discriminator?.advisory ? undefined : discriminator;
}

/** The type id of a union's option at `index`. */
export function typeIdAt({ name, ids, fallback }: Discriminator, index: number): TypeId {
  const own = ids[index] ?? [];
  const isDefault = index === fallback;
  return { name, isDefault, ids: isDefault ? ids.flat().filter((id) => !own.includes(id)) : own };
}

/** The property that holds an id. Its name on the wire may have the prefix of `@JsonUnwrapped`. */
export function holderOf(name: string, owner: WireOf<'object'>, { direction }: Scope): WireProperty<Rule> | undefined {
  return owner.properties.find(
    ({ property, inline, via }) => !inline && via.length === 0 && property[`${direction}Name`] === name,
  );
}

/** Ids are text, but a member that holds one may be a number or a boolean. */
function spelled(ids: readonly string[], holder: Wire): Literal[] {
  const having = (values: readonly Literal[]): Literal[] => values.filter((value) => ids.includes(String(value)));
  const numbers = ids.map(Number).filter(Number.isFinite);
  switch (holder.kind) {
    case 'number':
      return having(numbers);
    case 'boolean':
      return having([true, false]);
    case 'enum':
      return having(holder.values);
    case 'union':
      return [...new Set(holder.options.flatMap((option) => spelled(ids, presentWire(option))))];
    case 'any':
      return having([...ids, ...numbers, true, false]);
    default:
      return [...ids];
  }
}

/** The values that select one option, among those of the property that holds the id. */
export function idSchema({ ids, isDefault }: TypeId, holder: Wire): Schema {
  if (holder.kind === 'enum' && !holder.open) {
    return valuesSchema(holder.values.filter((value) => ids.includes(String(value)) !== isDefault));
  }
  const values = spelled(ids, holder);
  // An enum with a fallback takes ids that are none of its values.
  const listed = values.length === 0 && holder.kind === 'enum' ? [...ids] : values;
  if (!isDefault) return valuesSchema(listed);
  return listed.length > 0 ? { not: { enum: listed } } : {};
}
