import { presentWire, type Rule, type WireProperty } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import { anyOf, orNull, withConditions } from './alternatives.js';
import { externalIdOf } from './external-ids.js';
import { type Entry, type Key, keywordsFor, Outline } from './outline.js';
import { entryPlace, isComplete, type Place, propertyPlace } from './place.js';
import { propertySchema, valueSchema } from './properties.js';
import type { Scope, WireOf } from './scope.js';
import { holderOf, idSchema } from './type-ids.js';

interface Owner {
  readonly wire: WireOf<'object'>;
  readonly place: Place;
}

/** A reference is left out where a view, `only` or `except` closes the id that it would give away. */
function mayHideId({ property }: WireProperty<Rule>, { selection }: Place, { direction, settings }: Scope): boolean {
  return direction === 'write' && Boolean(property.traits.identityReference && (settings.view || selection?.key));
}

function addProperty(outline: Outline, each: WireProperty<Rule>, place: Place, owner: Owner, scope: Scope): void {
  const { name, aliases, via, rule } = each;
  const id = owner.place.typeIds?.findLast((id) => holderOf(id.name, owner.wire, scope) === each);
  const required = isComplete(owner.place) && each.required() && !mayHideId(each, place, scope);
  const selecting = id ? [idSchema(id, presentWire(rule))] : [];
  const derived = withConditions(id && !id.isDefault ? {} : valueSchema(each, required, place, scope), selecting);
  const schema = propertySchema(each, derived, scope);
  outline.entries.push({ via, name, schema });
  for (const alias of aliases) {
    outline.entries.push({ via, name: alias, schema: { ...schema, description: `Another name for "${name}".` } });
  }
  // A type id counts only under its own name.
  if (id && !id.isDefault && !owner.place.merged) outline.needs.push({ via, name, aliases: [] });
  else if (required) outline.needs.push({ via, name, aliases });
}

/** The outline of an unwrapped member's value. Each option of a union has names of its own, but all are claimed. */
function unwrappedOutline(rule: Rule, place: Place, scope: Scope): Outline {
  const wire = presentWire(rule);
  if (wire.kind === 'object') return outlineOf(wire, place, scope);
  const outline = new Outline();
  if (wire.kind !== 'union') return outline;
  const present = rule.wire.kind === 'nullable' ? rule.wire.of : rule;
  outline.conditions.push(scope.schemaOf(present, { ...place, unwrapped: true }));
  for (const option of wire.options) {
    const { entries, borrowed, rests } = unwrappedOutline(option, place, scope);
    outline.borrowed.push(...entries, ...borrowed);
    outline.rests.push(...rests.map(({ schema }) => ({ schema, partial: true })));
  }
  return outline;
}

function addUnwrapped(outline: Outline, each: WireProperty<Rule>, place: Place, scope: Scope): void {
  const { entries, borrowed, needs, conditions, rests } = unwrappedOutline(each.rule, place, scope);
  const { prefix, suffix } = each.property.traits.unwrapped ?? {};
  outline.entries.push(...entries);
  outline.borrowed.push(...borrowed);
  outline.rests.push(
    ...rests.map(({ schema, partial }) => ({ schema, partial: Boolean(partial || prefix || suffix) })),
  );
  if (each.required()) {
    outline.needs.push(...needs);
    outline.conditions.push(...conditions);
  } else if (needs.length + conditions.length > 0) {
    // The member is either there in full, or none of its properties is.
    const keys = new Map(
      [...entries, ...borrowed].map(({ via, name }) => [JSON.stringify([via, name]), { via, name }]),
    );
    const signs = [...keys.values()].map((key) => keywordsFor([], [{ ...key, aliases: [] }]));
    outline.conditions.push(anyOf([withConditions(keywordsFor([], needs), conditions), { not: anyOf(signs) }]));
  }
}

/** Whether `only` and `except` leave a name, for which there is no property on reading. */
function isSelected({ name, via }: Key, { selection }: Place): boolean {
  const property = { member: name, readName: name, writeName: name, traits: {} };
  const rule: Rule = { wire: { kind: 'any' } };
  const described = { property, name, via, rule, aliases: [], inline: false, required: () => false };
  return !selection || selection.inside(described) !== undefined;
}

function outlineOf(wire: WireOf<'object'>, given: Place, scope: Scope): Outline {
  const place = wire.class ? { ...given, screened: wire.traits.includeContent !== undefined } : given;
  const outline = new Outline();
  const externals = wire.properties.flatMap((each) => externalIdOf(each, wire, place, scope) ?? []);
  for (const each of wire.properties) {
    // An external id is open with its value, whatever is said of its own name.
    const isId = externals.some(({ holder }) => holder === each);
    const inside = propertyPlace(each, isId ? { ...place, selection: undefined } : place);
    if (inside && each.inline) addUnwrapped(outline, each, inside, scope);
    else if (inside) addProperty(outline, each, inside, { wire, place }, scope);
  }
  outline.conditions.push(...externals.map(({ condition }) => condition));
  if (wire.rest) {
    const schema = scope.schemaOf(wire.rest, { ...entryPlace(place), merged: place.patching });
    outline.rests.push({ schema: place.patching ? orNull(schema) : schema, partial: false });
  }
  return outline;
}

/** What undeclared properties may be, or `undefined` if they may be anything. */
function restOf({ rests }: Outline, closed: boolean, { direction }: Scope): Schema | false | undefined {
  if (rests.length === 0) return closed ? false : undefined;
  const complete = closed || direction === 'write' || rests.some(({ partial }) => !partial);
  return complete ? anyOf(rests.map(({ schema }) => schema)) : undefined;
}

export function objectSchema(wire: WireOf<'object'>, place: Place, scope: Scope): Schema {
  const outline = outlineOf(wire, place, scope);
  const closed = wire.closed === true;
  const rest = place.unwrapped ? undefined : restOf(outline, closed, scope);
  // These names need listing only to keep `additionalProperties` from them.
  const exempt: Entry[] =
    rest === undefined || (rest && !closed && Object.keys(rest).length === 0)
      ? []
      : [
          ...outline.borrowed.map((key) => ({ ...key, schema: {} })),
          ...(wire.readOnly?.() ?? [])
            .filter((key) => isSelected(key, place))
            .map((key) => ({ ...key, schema: { readOnly: true } })),
        ];
  const nesting = { closed, nullable: scope.direction === 'read' };
  return withConditions(
    {
      type: 'object',
      ...keywordsFor([...outline.entries, ...exempt], outline.needs, nesting),
      ...(rest !== undefined && { additionalProperties: rest }),
    },
    outline.conditions,
  );
}
