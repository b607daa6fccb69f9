import type { Class, Type, TypeLike } from '@mapwright/annotations';
import type { Planner, Property } from '../../contract/planner.js';
import { isBuiltInCollection, refill } from '../../model/collections.js';
import { presentType, resolveType, withRefinements } from '../../model/types.js';
import type { Binding } from '../../plan/binding.js';
import { extendsBuiltInCollection } from '../../plan/class-kinds.js';
import { changeCollection } from '../objects/snapshot.js';
import { contentsType, kindOfCollection, makeCollection } from './collection-classes.js';

/**
 * Whether a property's type is a collection that belongs to its owner, as an ORM's does. Such a one is filled where it
 * stands, since only its library can make another.
 */
export function isOwnedCollection(given: TypeLike, planner: Planner): boolean {
  const type = presentType(given);
  return kindOfCollection(type, planner) !== undefined && !extendsBuiltInCollection(type.detail as Class);
}

/** The type of such a property, with a built-in collection in place of its own. */
export function contentsIn(given: TypeLike, planner: Planner): Type {
  const type = resolveType(given);
  const contents = contentsType(type, planner);
  if (contents) return withRefinements(contents, type.refinements);
  return { ...type, of: type.of.map((part) => contentsIn(part, planner)) };
}

/** The entry of such a property, whose setter puts contents into the collection that the owner has. */
export function withRefillingSetter(binding: Binding): Binding {
  const { get, set, type } = binding.property;
  const own = presentType(type as TypeLike).detail as Class;
  const fill: Property['set'] = (owner, value, context) => {
    if (!isBuiltInCollection(value)) return set?.(owner, value, context);
    const current = get?.(owner, context);
    const contents = value as Iterable<unknown>;
    if (!(current instanceof own)) return set?.(owner, makeCollection(own, contents), context);
    // An update has come to its changes by now.
    context.withModes({ updating: false }, () =>
      changeCollection(current as object, context, () => refill(current as object, contents)),
    );
  };
  return { ...binding, property: { ...binding.property, set: fill } };
}
