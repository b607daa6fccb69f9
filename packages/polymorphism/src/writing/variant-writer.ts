import type { Type } from '@mapwright/annotations';
import {
  type Context,
  FAILED,
  type Planner,
  type Property,
  presentType,
  type Site,
  type Writer,
} from '@mapwright/core';
import { type Choice, isInside } from '../choice/choice.js';
import { idProperty } from '../choice/id-property.js';
import { listIds, type Variant } from '../choice/table.js';
import { planVariant, type VariantRule } from '../choice/variant-rule.js';
import { nameOf } from '../hierarchy/classes.js';
import { idName } from '../type-info.js';

type Write = Writer['write'];

/** A variant's rule for its value alone, and how to write that value with its id. */
export interface VariantWriter extends VariantRule<Writer> {
  readonly write: Write;
  /** Whether `write` is no more than the rule's own. */
  readonly bare: boolean;
}

/** Whether the id has found a place among the properties of the value being written. */
const placing = (variant: Variant, context: Context): { done: boolean } =>
  context.state(variant, () => ({ done: false }));

function inObject(rule: Writer, id: string, site: Site, planner: Planner): Write {
  const output = planner.output(site.layout);
  const slot = output.slot(id);
  return (value, context) => {
    context.open();
    const node = context.through(id, () => context.write(rule, value, id));
    if (node === FAILED || node === undefined) return node;
    return output.close(output.add(output.open(), slot, node, context), context);
  };
}

function inArray(rule: Writer, id: string, site: Site, planner: Planner): Write {
  const output = planner.output(site.layout);
  return (value, context) => {
    context.open();
    const node = context.write(rule, value, 1);
    return node === FAILED || node === undefined ? node : output.list([output.string(id, context), node], context);
  };
}

/**
 * Only writing tells whether a value has room for its id: a reference to an object has none, nor a serializer's scalar.
 */
function inArrayIfNeeded(rule: Writer, variant: Variant, id: string, site: Site, planner: Planner): Write {
  const output = planner.output(site.layout);
  return (value, context) => {
    const state = placing(variant, context);
    const outer = state.done;
    state.done = false;
    const node = rule.write(value, context);
    const { done } = state;
    state.done = outer;
    return done || node === FAILED || node === undefined
      ? node
      : output.list([output.string(id, context), node], context);
  };
}

/** The member that is the id, if its value is written as it is. */
function idMember({ wire }: Writer, name: string): Property | undefined {
  const found =
    wire.kind === 'object' ? wire.properties.find(({ property }) => property.writeName === name) : undefined;
  const { type, traits } = found?.property ?? {};
  return type && presentType(type).kind !== 'codec' && !traits?.serialize ? found?.property : undefined;
}

/** An existing property that names another subtype would make the object read back as that one. */
function checkingOwnId(rule: Writer, variant: Variant, { info, table, fallback }: Choice): Write {
  const name = idName(info);
  const hint = variant.ids.length > 0 ? `its ids are ${listIds(variant.ids)}` : "it takes any id but another subtype's";
  // A rule's properties are planned after the rule is made.
  let member: Property | undefined | null = null;
  return (value, context) => {
    if (member === null) member = idMember(rule, name);
    const { depth } = context;
    context.enter(name);
    const own = context.guard('the getter', undefined, () => member?.get?.(value, context));
    const isId = own !== undefined && own !== FAILED && typeof own !== 'object';
    const refused = isId && (table.byId.get(String(own)) ?? fallback) !== variant;
    if (refused) {
      context.fail('invalid-value', `expected a type id of ${nameOf(variant.type)}, found another`, undefined, hint);
    }
    context.depth = depth;
    return refused || own === FAILED ? FAILED : rule.write(value, context);
  };
}

/** What to plan for a variant: under `@JsonSerialize({ as })`, the declared class with the variant's id. */
function planFor({ declared, siteFor }: Choice, variant: Variant, site: Site): [Type, Site] {
  if (!declared || site.declared !== 'as') return [variant.type, site];
  return [declared.type, { ...site, skip: siteFor(declared.variantOf(declared.class)).skip }];
}

export function variantWriter(choice: Choice, variant: Variant, given: Site, planner: Planner): VariantWriter {
  const [id] = variant.ids;
  const [type, site] = planFor(choice, variant, given);
  const existing = choice.placement === 'existing-property';
  const get: Property['get'] = (_owner, context) => {
    if (planned.room === 'sometimes') placing(variant, context).done = true;
    return id;
  };
  // The default subtype reads back without an id, so, as in Jackson, an existing property that is empty stays so.
  const added = id !== undefined && !(existing && variant === choice.fallback);
  const property = added ? { ...idProperty(choice.info, [id]), traits: {}, shared: existing, get } : undefined;
  const planned = planVariant(choice, variant, site, property, (at) => planner.writer(type, at));
  const { rule, placement, room } = planned;

  const withId = (): Write | undefined => {
    // A wrapper needs a key. As in Jackson, an unlisted default has its class's name, which reads back as unknown.
    if (choice.placement === 'wrapper-object') return inObject(rule, id ?? nameOf(variant.type), site, planner);
    if (id !== undefined && placement === 'wrapper-array') return inArray(rule, id, site, planner);
    if (added && isInside(placement) && room === 'sometimes' && !site.host) {
      return inArrayIfNeeded(rule, variant, id, site, planner);
    }
    return existing && !choice.resolver ? checkingOwnId(rule, variant, choice) : undefined;
  };
  const write = withId();
  return { ...planned, bare: !write, write: write ?? ((value, context) => rule.write(value, context)) };
}
