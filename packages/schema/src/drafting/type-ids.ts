import type { Literal } from '@mapwright/annotations';
import type { Discriminator, Rule, Wire, WireProperty } from '@mapwright/core';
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
function spelled(ids: readonly string[], { kind }: Wire): Literal[] {
  const values: Literal[] = kind === 'number' ? ids.map(Number) : kind === 'boolean' ? [true, false] : [...ids];
  return values.filter((value) => ids.includes(String(value)) && !Number.isNaN(value));
}

/** The values that select one option, among those of the property that holds the id. */
export function idSchema({ ids, isDefault }: TypeId, holder: Wire): Schema {
  if (holder.kind === 'enum' && !holder.open) {
    return valuesSchema(holder.values.filter((value) => ids.includes(String(value)) !== isDefault));
  }
  const values = holder.kind === 'enum' ? holder.values.filter((value) => ids.includes(String(value))) : [];
  const listed = values.length > 0 ? values : spelled(ids, holder);
  if (!isDefault) return valuesSchema(listed);
  return listed.length > 0 ? { not: { enum: listed } } : {};
}
