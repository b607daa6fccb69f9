import type { TypeLike } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Property } from '../../contract/planner.js';
import type { Reader } from '../../contract/rule.js';
import { admits } from '../../model/types.js';
import type { Binding } from '../../plan/binding.js';
import type { PlannedProperty } from '../../plan/property-members.js';
import { wrapReader } from '../wrap-reader.js';

/** What a null in a merge patch reads as, where it takes a member or an entry away. */
export const REMOVED = Symbol('removed');

/** Whether a member is optional. A field is so by its declaration, not by being auto-detected. */
export function isRemovable(property: Property): boolean {
  const { traits, type, detected } = property as PlannedProperty;
  const optional = admits(type as TypeLike, 'optional') || (traits.required === false && traits.role && !detected);
  return Boolean(optional) && traits.required !== true;
}

/** Lets null remove an optional member. */
export function withRemoval(reader: Reader, { property, site }: Binding): Reader {
  if (!site.patching || site.host || !isRemovable(property)) return reader;
  const { input } = site.layout;
  return wrapReader(reader, (node, _context, proceed) => (input.isNull(node) ? REMOVED : proceed()));
}

/** Takes a member away. It is set first, so that an ORM or a store that watches it learns of the change. */
export function removeMember({ property }: Binding, owner: object, context: Context): void {
  (property.store?.set ?? property.set)?.(owner, undefined, context);
  if ('value' in (Object.getOwnPropertyDescriptor(owner, property.member) ?? {})) {
    Reflect.deleteProperty(owner, property.member);
  }
}
