import { t } from '@mapwright/annotations';
import { type Context, type Planner, type Property, propertyFinder, type Site } from '@mapwright/core/extension';
import { idName, type TypeInfo, type TypeName } from '../type-info.js';
import { idCoercionTraits } from './id-rules.js';
import { mayBeTyped } from './ids.js';

/** The id as a property to read or write. `ids` are those that it can have, if they are known. */
export function idProperty(info: TypeInfo, ids?: readonly TypeName[]): Property {
  const name = idName(info);
  return {
    member: name,
    readName: name,
    writeName: name,
    type: ids ? t.literal(...ids) : t.string,
    traits: { required: false },
    // An existing property is data, which a format places as it does the rest.
    meta: info.include === 'existing-property' ? undefined : 'type-id',
    shared: info.visible,
  };
}

/** Converts an id to the type of the member of the same name, such as `1` for `"1"` if that member is a number. */
export function withIdCoercion(property: Property, ids: readonly TypeName[]): Property {
  const texts = ids.map(String);
  const typed = idCoercionTraits((value) => texts.includes(String(value)), !property.shared);
  return { ...property, traits: { ...property.traits, ...typed } };
}

/**
 * Like `withIdCoercion`, but skips the conversion for ids that can only be strings, which keeps the drivers' fast
 * paths.
 */
export const typedIdProperty = (property: Property, ids: readonly TypeName[]): Property =>
  mayBeTyped(ids.map(String)) ? withIdCoercion(property, ids) : property;

/** Finds `property`, an id, in the node of an object at `site`, and enters its path. */
export function idFinder(
  property: Property,
  site: Site,
  planner: Planner,
): (node: unknown, context: Context) => unknown {
  const text = planner.reader(t.string, { layout: site.layout, label: site.label, traits: {} });
  return propertyFinder(property, text, site, planner);
}
