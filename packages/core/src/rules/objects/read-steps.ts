import { type TypeLike, t } from '@mapwright/annotations';
import type { Placement } from '../../contract/format.js';
import type { Reader, WireProperty } from '../../contract/rule.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import { fastPathOf } from '../../drivers/shortcuts.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { nameOf } from '../../model/classes.js';
import type { Setter } from '../../model/members.js';
import type { Binding } from '../../plan/binding.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { type Host, hostOf } from '../../plan/object-scope.js';
import { checkUnwrappable, place } from '../../plan/placement.js';
import { sampleOf } from '../../plan/sample-instance.js';
import { presentWire } from '../../plan/wires.js';
import { refuseClosed } from '../closed-input.js';
import { describedAs, withNullRule } from '../containers/nullable.js';
import { contentsIn, isOwnedCollection, withRefillingSetter } from '../containers/owned-collections.js';
import { callsDeserializer } from '../custom/owners.js';
import { plainValue } from '../dynamic/plain-values.js';
import { gateFor } from '../gates.js';
import { withRemoval } from '../patches/removal.js';
import { argumentAssigner, memberAssigner, setterThrew } from './assignment.js';
import { type Finder, keyFinder, pathFinder } from './finders.js';
import { type MissingRule, missingRuleOf } from './missing-properties.js';

/** How a property's value gets to its object: by being set, as an argument, or through a builder. */
export type Delivery = 'member' | 'argument' | 'builder';

function assignerFor(binding: Binding, missingRule: MissingRule, delivery: Delivery): ReadStep['assign'] {
  return delivery === 'member'
    ? memberAssigner(binding, missingRule)
    : argumentAssigner(binding, missingRule, delivery === 'builder');
}

/** An unwrapped member is there if any of its properties is. */
function presenceFinder({ finders }: Host): Finder {
  return (node, context) => {
    const { depth } = context;
    const found = (find: Finder): boolean => {
      const present = context.attempt(1, () => find(node, context)).value !== undefined;
      context.depth = depth;
      return present;
    };
    return finders.some(found) ? node : undefined;
  };
}

/** Lets the format say where a missing property's name was found instead. */
function withFormatExplanation(
  missingRule: MissingRule,
  { site, name, via }: Binding,
  placement: Placement | undefined,
): MissingRule {
  const { input } = site.layout;
  if (!placement || !input.explain || via.length > 0) return missingRule;
  const missing: MissingRule['missing'] = (node, context) => {
    const why = input.explain?.(node, name, [placement]);
    return why
      ? context.fail('missing', `a required property is missing: ${why.text}`, node, why.hint)
      : missingRule.missing(node, context);
  };
  return { ...missingRule, missing };
}

function indexFinder(index: number, { nullable, optional }: MissingRule, { site }: ObjectPlan): Finder {
  return (items, context) => {
    context.enter(index);
    const child = (items as unknown[])[index];
    // Null holds the place of a value that was left out.
    return child !== undefined && optional && !nullable && site.layout.input.isNull(child) ? undefined : child;
  };
}

function isKeyed(rule: Reader): boolean {
  const wire = presentWire(rule);
  return rule.update !== undefined && ['object', 'map', 'any', 'union'].includes(wire.kind);
}

/** What a property is read into. Where `only` or `except` closes part of an object, an update keeps that object. */
function currentOf(
  { property: { traits, get }, site }: Binding,
  reader: Reader,
  { planner: { settings } }: ObjectPlan,
): ReadStep['current'] {
  const masked = (settings.only || settings.except) && isKeyed(reader);
  if (!get || !(traits.merge || site.host || masked || site.patching)) return undefined;
  return (owner, context, updating) => {
    if (site.patching && (updating || traits.merge))
      return context.guard('the getter', undefined, () => get(owner, context));
    if (!traits.merge && !(updating && (site.host || context.modes.mask?.narrows))) return undefined;
    const current = context.guard('the getter', undefined, () => get(owner, context));
    return traits.merge || !Array.isArray(current) ? current : undefined;
  };
}

/** The step that reads an open property, and its description. `position` is its index in an array-shaped class. */
export function readStep(
  binding: Binding,
  plan: ObjectPlan,
  delivery: Delivery,
  position?: number,
): { step: ReadStep; described: WireProperty<Reader>; missingRule: MissingRule } {
  const { planner, model } = plan;
  const { property, site, name, aliases, via, gateNames } = binding;
  const { traits, set, store } = property;
  const { input } = site.layout;
  const host = hostOf(site);

  const nulls = host ? undefined : (traits.nulls ?? model.traits.nulls);
  const owned = delivery === 'member' && !traits.deserialize && isOwnedCollection(property.type as TypeLike, planner);
  const own = planner.reader(
    owned ? contentsIn(property.type as TypeLike, planner) : (property.type as TypeLike),
    site,
  );
  // A class's rule is a default, which a type with no empty value does without.
  const onNull = nulls === 'empty' && !traits.nulls && !own.empty ? 'skip' : nulls;
  const reader = onNull && onNull !== 'set' ? withNullRule(own, onNull, site, planner) : withRemoval(own, binding);

  if (host) checkUnwrappable(binding, reader, plan);
  const placement = host ? undefined : place(binding, reader, plan, () => required());
  const declared = missingRuleOf(binding);
  // With none of its properties there, a required unwrapped member is read all the same, to say which are missing.
  const implied = declared.required ? undefined : placement?.implied;
  const missingRule: MissingRule =
    host || implied !== undefined
      ? { ...declared, missing: (node, context) => reader.read(implied ?? node, context) }
      : withFormatExplanation(declared, binding, position === undefined ? placement : undefined);
  const byName = (): Finder =>
    pathFinder(binding, keyFinder([name].concat(aliases), placement, input, binding.anyCase), plan);
  const find = host
    ? presenceFinder(host)
    : position === undefined
      ? byName()
      : indexFinder(position, missingRule, plan);
  const gate = host || !binding.gatedAs ? undefined : gateFor(reader, plan.filters, planner);
  const current = currentOf(binding, reader, plan);
  const custom = callsDeserializer(reader);
  const plain =
    !host &&
    position === undefined &&
    via.length + aliases.length === 0 &&
    !binding.anyCase &&
    !owned &&
    !custom &&
    !site.patching &&
    !gate &&
    !current;
  if (traits.merge && delivery !== 'member') {
    planner.report(
      site,
      '@JsonMerge needs a value to merge into, which a creator or a builder is not given; remove it',
    );
  }

  const key = delivery === 'member' && !property.ifUnset ? (set as Setter | undefined)?.key : undefined;
  const field = plain && key !== undefined ? { key, optional: missingRule.optional, threw: setterThrew } : undefined;
  const step: ReadStep = {
    label: host ? undefined : binding.label,
    find,
    reader,
    current,
    admits:
      gate &&
      ((child, owner, context) =>
        gate(gateNames, () => plainValue(child, input, context), owner, context, via) ||
        Boolean(refuseClosed(child, context))),
    ownerInput: custom ? input : undefined,
    assign: assignerFor(owned ? withRefillingSetter(binding) : binding, missingRule, delivery),
    field,
    plainKey:
      plain && input === treeInput && !(name in Object.prototype)
        ? { key: name, fastPath: fastPathOf(reader) }
        : undefined,
    lookUp: plain ? { input, name, placement } : undefined,
  };

  const required = (): boolean => {
    if (missingRule.required || missingRule.optional || missingRule.nullable || implied !== undefined)
      return missingRule.required;
    const { instance } = sampleOf(model);
    return (
      delivery === 'argument' ||
      (delivery === 'member' && store !== undefined && (!instance || store.get?.(instance) === undefined))
    );
  };
  const described: WireProperty<Reader> = {
    property,
    aliases,
    via,
    name: String(position ?? name),
    rule: position !== undefined && missingRule.optional ? { ...reader, ...describedAs(reader, true) } : reader,
    inline: Boolean(host),
    kept: !binding.gatedAs,
    skipsNull: onNull === 'skip',
    required: () => (!gate || plan.filters.length === 0) && required(),
    merges: (updating) => current !== undefined && (updating || traits.merge === true),
  };
  return { step, described, missingRule };
}

/** The step that takes a member's value from the `inject` option. */
export function injectionStep(binding: Binding, delivery: Delivery): ReadStep {
  const { traits, type } = binding.property;
  const key = traits.inject;
  const shown = typeof key === 'function' ? nameOf(key) : String(key);
  const missing: MissingRule['missing'] = (node, context) =>
    context.fail('missing', `nothing is injected for ${shown}`, node, 'give it in the inject option');
  // An auto-detected field is never required of the input, which says nothing of an injected one.
  const missingRule = missingRuleOf({
    ...binding,
    property: { ...binding.property, type: type ?? t.any, traits: traits.role ? traits : {} },
  });
  return {
    label: binding.label,
    find: (node) => node,
    reader: {
      wire: { kind: 'any' },
      read: (_node, context) => (context.settings.inject as Map<unknown, unknown> | undefined)?.get(key),
    },
    assign: assignerFor(binding, { ...missingRule, missing }, delivery),
  };
}
