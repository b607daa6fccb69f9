import type { Rule } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import { orNull } from './alternatives.js';
import { constrainedKeys } from './constraints.js';
import { keywordsFor } from './outline.js';
import { entryPlace, isComplete, itemPlace, type Place, propertyPlace } from './place.js';
import { propertySchema, valueSchema } from './properties.js';
import { finiteKeysOf } from './records.js';
import { keySchema } from './scalars.js';
import type { Scope, WireOf } from './scope.js';
import { idSchema } from './type-ids.js';

/** The kinds of value that a `Set` tells apart just as JSON does. Two dates or objects may be written alike. */
const DISTINCT = ['string', 'boolean', 'number', 'int', 'float', 'bigint', 'enum', 'literal'];

export function listSchema({ item, unique }: WireOf<'list'>, place: Place, scope: Scope): Schema {
  // On input a repeated item is no error.
  const distinct = unique && scope.direction === 'write' && DISTINCT.includes(item.type?.kind ?? '');
  return { type: 'array', items: scope.schemaOf(item, itemPlace(place)), ...(distinct && { uniqueItems: true }) };
}

function fixedList(items: Schema[], minItems: number, closed: boolean): Schema {
  return {
    type: 'array',
    ...(items.length > 0 && { prefixItems: items }),
    ...(minItems > 0 && { minItems }),
    ...(closed && { maxItems: items.length }),
  };
}

export function tupleSchema({ items, required }: WireOf<'tuple'>, place: Place, scope: Scope): Schema {
  const schemas = items.map((item) => scope.schemaOf(item, itemPlace(place)));
  return fixedList(schemas, required, true);
}

/** The schema of a class that is a list of its properties' values. */
export function positionalSchema(wire: WireOf<'object'>, place: Place, scope: Scope): Schema {
  const items = Array.from({ length: wire.length ?? 0 }, (): Schema => ({}));
  let least = 0;
  for (const each of wire.properties) {
    const inside = propertyPlace(each, place);
    if (!inside) continue;
    const required = isComplete(place) && each.required();
    items[Number(each.name)] = propertySchema(each, valueSchema(each, required, inside, scope), scope);
    if (required) least = Math.max(least, Number(each.name) + 1);
  }
  return fixedList(items, scope.direction === 'write' ? items.length : least, wire.closed === true);
}

/** Whether every entry that a record must have is on the wire. */
function showsAllEntries(place: Place, { direction, settings }: Scope): boolean {
  const dropsSome = direction === 'write' && (settings.includeContent ?? 'always') !== 'always';
  return isComplete(place) && !place.selection && !place.screened && !dropsSome;
}

export function mapSchema(rule: Rule, { key, value }: WireOf<'map'>, place: Place, scope: Scope): Schema {
  const { merged, typeIds = [] } = place;
  const keys = constrainedKeys(keySchema(key, scope), key);
  const finite = finiteKeysOf(rule);
  const entry = scope.schemaOf(value, entryPlace(place));
  const schema = place.patching && !finite?.demanded ? orNull(entry) : entry;
  if (finite && typeIds.length === 0) {
    const names = finite.keys.flatMap(({ name, aliases }) => [name, ...(scope.direction === 'read' ? aliases : [])]);
    const needs = finite.keys.map((need) => (scope.direction === 'read' ? need : { ...need, aliases: [] }));
    const entries = names.map((name) => ({ via: [], name, schema }));
    return {
      type: 'object',
      ...keywordsFor(entries, finite.demanded && showsAllEntries(place, scope) ? needs : []),
      // An enum with a fallback takes other keys too.
      additionalProperties: Object.keys(keys).length > 0 ? false : schema,
    };
  }
  const required = typeIds.filter(({ isDefault }) => !isDefault && !merged).map(({ name }) => name);
  const ids = typeIds.map((id) => [id.name, idSchema(id, { kind: 'string' })]);
  return {
    type: 'object',
    ...(ids.length > 0 && { properties: Object.fromEntries(ids) }),
    ...(required.length > 0 && { required }),
    // A type id's name would have to fit too.
    ...(ids.length === 0 && Object.keys(keys).length > 0 && { propertyNames: keys }),
    additionalProperties: schema,
  };
}

export function embeddedSchema({ of }: WireOf<'embedded'>, place: Place, scope: Scope): Schema {
  return { type: 'string', contentMediaType: 'application/json', contentSchema: scope.schemaOf(of, itemPlace(place)) };
}
