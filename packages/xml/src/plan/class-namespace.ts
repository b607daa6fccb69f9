import { type Class, lineageOf, metadata } from '@mapwright/annotations';
import { type Planner, type Property, resolveType } from '@mapwright/core/extension';
import { xmlTraits } from '../traits.js';

/** In `class Dog extends model(…)`, the members stand on a base that has no name, and count as Dog's own. */
const isAnonymousBase = (type: Class): boolean =>
  metadata.annotationsOf(type).some(({ traits }) => traits.anonymousBase);

/**
 * The namespace that `@XmlNamespace` gives a property's elements. As in a schema that extends a type of another, that
 * is the namespace of the class that first declares the property, or else of its nearest subclass that has one.
 */
export function classNamespaceOf({ member }: Property, owner: Class, planner: Planner): string | undefined {
  if (owner === Object) return undefined;
  const namespaceOf = (type: Class): string | undefined => xmlTraits(planner.traitsOf(type))['xml.namespace'];
  let namespace = namespaceOf(owner);
  for (const parent of lineageOf(owner).slice(0, -1).reverse()) {
    if (namespaceOf(parent) === undefined) break;
    if (!planner.propertiesOf(resolveType(parent)).some((each) => each.member === member)) break;
    if (!isAnonymousBase(parent)) namespace = namespaceOf(parent);
  }
  return namespace;
}
