import type { TypeLike } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import type { Reader } from '../../contract/rule.js';
import { admits } from '../../model/types.js';
import type { Entry } from '../../plan/entry.js';
import { wrapReader } from '../wrap.js';

/** What a null in a merge patch reads as, where it takes a member or an entry away. */
export const REMOVED = Symbol('removed');

/** Lets null remove an optional member. A field is optional by its declaration, not by being auto-detected. */
export function withRemoval(reader: Reader, { property, site }: Entry): Reader {
  const { traits, type } = property;
  const optional =
    admits(type as TypeLike, 'optional') || (traits.required === false && traits.role && !property.detected);
  if (!site.patching || site.host || !optional || traits.required === true) return reader;
  const { input } = site.layout;
  return wrapReader(reader, (node, _context, proceed) => (input.isNull(node) ? REMOVED : proceed()));
}

/** Takes a member away. It is set first, so that an ORM or a store that watches it learns of the change. */
export function removeMember({ property }: Entry, owner: object, context: Context): void {
  (property.store?.set ?? property.set)?.(owner, undefined, context);
  if ('value' in (Object.getOwnPropertyDescriptor(owner, property.member) ?? {})) {
    Reflect.deleteProperty(owner, property.member);
  }
}
