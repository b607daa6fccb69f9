import type { Type } from '@mapwright/annotations';
import { FAILED, type Planner, type Property, presentType, type Site, type Writer } from '@mapwright/core/extension';
import { nameOf } from '../hierarchy/classes.js';
import { idProperty, typedIdProperty } from '../plan/id-property.js';
import { coerceId, type Id, isId } from '../plan/ids.js';
import { isIdProperty, type PolymorphicType } from '../plan/polymorphic-type.js';
import { listIds, type Variant } from '../plan/subtype-table.js';
import { planVariant, type VariantRule } from '../plan/variant-rule.js';
import { idName } from '../type-info.js';
import { type IdOf, idPropertyState, inArray, inArrayIfNeeded, inObject } from './wrappers.js';

type Write = Writer['write'];

/** A variant's rule for its value alone, and how to write that value with its id. */
export interface VariantWriter extends VariantRule<Writer> {
  readonly write: Write;
  /** Whether `write` is no more than the rule's own. */
  readonly bare: boolean;
  /** The id where it stands apart from the value, if the variant has one. */
  readonly idOf: IdOf | undefined;
}

/** Whether a member's value is what is on the wire. */
export const isWrittenAsIs = ({ type, traits }: Property): boolean =>
  type !== undefined && presentType(type).kind !== 'codec' && !traits.serialize;

/** The member that is the id, if its value is written as it is. */
function writtenIdMember({ wire }: Writer, name: string): Property | undefined {
  const found =
    wire.kind === 'object' ? wire.properties.find(({ property }) => property.writeName === name) : undefined;
  return found && isWrittenAsIs(found.property) ? found.property : undefined;
}

/** An existing property that names another subtype would make the object read back as that one. */
function withOwnIdCheck(rule: Writer, variant: Variant, { info, table, fallback }: PolymorphicType): Write {
  const name = idName(info);
  const hint = variant.ids.length > 0 ? `its ids are ${listIds(variant.ids)}` : "it takes any id but another subtype's";
  // A rule's properties are planned after the rule is made.
  let member: Property | undefined | null = null;
  return (value, context) => {
    if (member === null) member = writtenIdMember(rule, name);
    const { depth } = context;
    context.enter(name);
    const own = context.guard('the getter', undefined, () => member?.get?.(value, context));
    // A class that has been defined again shares its ids with its successor.
    const refused = isId(own) && (table.byId.get(String(own)) ?? fallback)?.ids !== variant.ids;
    if (refused) {
      context.fail('invalid-value', `expected a type id of ${nameOf(variant.type)}, found another`, undefined, hint);
    }
    context.depth = depth;
    return refused || own === FAILED ? FAILED : rule.write(value, context);
  };
}

/** What to plan for a variant: under `@JsonSerialize({ as })`, the declared class with the variant's id. */
export function typeAndSiteFor({ declared, siteFor }: PolymorphicType, variant: Variant, site: Site): [Type, Site] {
  if (!declared || site.declared !== 'as') return [variant.type, site];
  return [declared.type, { ...site, skip: siteFor(declared.variantOf(declared.class)).skip }];
}

/**
 * Converts an id to the kind of the member of its name. If that member's type is a union, its current value decides.
 */
function idInMemberKind(id: Id, { idMember }: VariantRule<Writer>): IdOf {
  return (value, context) => {
    const member = idMember();
    if (!member) return id;
    const memberValue = context.guard('the getter', undefined, () => member.property.get?.(value, context));
    return coerceId(isId(memberValue) && String(memberValue) === String(id) ? memberValue : id, member.rule) ?? id;
  };
}

export function variantWriter(
  polymorphic: PolymorphicType,
  variant: Variant,
  given: Site,
  planner: Planner,
): VariantWriter {
  const [id] = variant.literals;
  const [type, site] = typeAndSiteFor(polymorphic, variant, given);
  const output = planner.output(site.layout);
  const existing = polymorphic.inclusion === 'existing-property';
  const get: Property['get'] = (_owner, context) => {
    if (planned.holdsId === 'sometimes') idPropertyState(variant, context).isWritten = true;
    return id;
  };
  // The default subtype reads back without an id, so, as in Jackson, an existing property that is empty stays so.
  const added = id !== undefined && !(existing && variant === polymorphic.fallback);
  const property = added
    ? typedIdProperty({ ...idProperty(polymorphic.info, [id]), traits: {}, shared: existing, get }, [id])
    : undefined;
  const planned = planVariant(polymorphic, variant, site, property, (at) => planner.writer(type, at));
  const { rule, inclusion, holdsId } = planned;
  const idOf = id === undefined ? undefined : idInMemberKind(id, planned);

  const withId = (): Write | undefined => {
    // A wrapper needs a key. As in Jackson, an unlisted default has its class's name, which reads back as unknown.
    if (polymorphic.inclusion === 'wrapper-object') return inObject(rule, String(id ?? nameOf(variant.type)), output);
    if (idOf && inclusion === 'wrapper-array') return inArray(rule, idOf, output);
    if (idOf && added && isIdProperty(inclusion) && holdsId === 'sometimes' && !site.host) {
      return inArrayIfNeeded(rule, variant, idOf, output);
    }
    return existing && !polymorphic.resolver ? withOwnIdCheck(rule, variant, polymorphic) : undefined;
  };
  const write = withId();
  return { ...planned, idOf, bare: !write, write: write ?? ((value, context) => rule.write(value, context)) };
}
