import { t } from '@mapwright/annotations';
import { type Context, type Planner, type Property, propertyFinder, type Site } from '@mapwright/core';
import { idName, type TypeInfo } from '../type-info.js';

/** The id as a property to read or write. `ids` are those that it can have, if they are known. */
export function idProperty(info: TypeInfo, ids?: readonly string[]): Property {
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

/** Finds `property`, an id, in the node of an object at `site`, and enters its path. */
export function idFinder(
  property: Property,
  site: Site,
  planner: Planner,
): (node: unknown, context: Context) => unknown {
  const text = planner.reader(t.string, { layout: site.layout, label: site.label, traits: {} });
  return propertyFinder(property, text, site, planner);
}
