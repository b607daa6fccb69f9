import { t } from '@mapwright/annotations';
import { type Context, type Planner, type Property, propertyFinder, type Site } from '@mapwright/core/extension';
import { idName, type TypeInfo, type TypeName } from '../type-info.js';
import { takingMembersKind } from './id-rules.js';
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

/** Lets an id among an object's properties, one of `ids`, take the kind of the member that has its name. */
export function inMembersKind(property: Property, ids: readonly TypeName[]): Property {
  const texts = ids.map(String);
  const typed = takingMembersKind((value) => texts.includes(String(value)), !property.shared);
  return { ...property, traits: { ...property.traits, ...typed } };
}

/** The same, but ids that can only be strings need no conversion, and keep the drivers' shortcuts. */
export const typedIdProperty = (property: Property, ids: readonly TypeName[]): Property =>
  mayBeTyped(ids.map(String)) ? inMembersKind(property, ids) : property;

/** Finds `property`, an id, in the node of an object at `site`, and enters its path. */
export function idFinder(
  property: Property,
  site: Site,
  planner: Planner,
): (node: unknown, context: Context) => unknown {
  const text = planner.reader(t.string, { layout: site.layout, label: site.label, traits: {} });
  return propertyFinder(property, text, site, planner);
}
