import type { Class, Type } from '@mapwright/annotations';
import {
  type Context,
  FAILED,
  type Planner,
  presentType,
  presentWire,
  type Reader,
  type RuleFactory,
  skipping,
} from '@mapwright/core/extension';
import { type Hierarchy, hierarchyOf } from '../plan/subtypes.js';
import { ParsedNode } from './node.js';
import { asText } from './retype.js';
import { type Transform, transforming } from './transforming.js';
import { withIdAsTyped, withTagAsId } from './type-ids.js';

/** The kinds of type that hand their node to the rules of other types. */
const WRAPPERS = new Set(['optional', 'nullable', 'codec', 'union']);

/** Whether the rules inside a rule may still read a tag: those of a union's types, or that of a list's lone item. */
function passesTagOn(reader: Reader, node: ParsedNode): boolean {
  const wire = presentWire(reader);
  if (wire.kind === 'list') return node.extras?.tag?.content.kind !== 'list' && hierarchyOf(wire.item) !== undefined;
  return wire.kind === 'union' && !wire.role && wire.options.some((option) => hierarchyOf(option));
}

function refuseTag(reader: Reader, node: ParsedNode, context: Context): ParsedNode | typeof FAILED {
  if (passesTagOn(reader, node)) return node;
  const text = 'the value has a tag that means nothing for its type';
  return context.fail(
    'unknown-tag',
    text,
    node,
    "text that starts with ! needs quotes, and unknownTags: 'ignore' drops tags",
  );
}

/** Whether a class's objects are referred to by an id that is a string, so that `007` and `7` are two ids. */
function hasTextIds(type: Type, planner: Planner): boolean {
  const identity = type.kind === 'class' ? planner.traitsOf(type.detail as Class).identity : undefined;
  if (identity?.generator !== 'property') return false;
  const name = identity.property ?? 'id';
  const id = planner.propertiesOf(type).find(({ member, readName }) => member === name || readName === name);
  return id?.type !== undefined && presentType(id.type).kind === 'string';
}

function idTransform(inner: Reader, textIds: boolean): Transform {
  // A union may read a node twice, and an object's id counts as repeated unless both reads get the same node.
  const made = new WeakMap<ParsedNode, ParsedNode>();
  let hierarchy: Hierarchy | undefined | null = null;
  return (node, context) => {
    if (hierarchy === null) hierarchy = hierarchyOf(inner);
    if (textIds && node.plain !== undefined && !node.extras?.tag) return asText(node);
    if (!hierarchy) return node.kind === 'other' && node.extras?.tag ? refuseTag(inner, node, context) : node;
    const untagged = made.get(node) ?? withTagAsId(node, hierarchy, context);
    if (untagged === FAILED) return FAILED;
    const result = withIdAsTyped(untagged, hierarchy.property);
    if (result !== node) made.set(node, result);
    return result;
  };
}

/** A rule looks for an external type id in the owner's node, so that is where the id has to stay as typed. */
function withExternalIdAsTyped(inner: Reader): Reader {
  const { wire } = inner;
  if (wire.kind !== 'union' || !wire.discriminator?.external) return inner;
  const { name } = wire.discriminator;
  const asTyped = (owner: unknown): unknown => (owner instanceof ParsedNode ? withIdAsTyped(owner, name) : owner);
  return {
    ...inner,
    read: (node, context, owner) => inner.read(node, context, asTyped(owner)),
    update: inner.update && ((target, node, context, owner) => inner.update?.(target, node, context, asTyped(owner))),
  };
}

/** Reads a tag as a type id where the declared type has subtypes, and refuses it elsewhere. Ids stay as typed. */
export const tagRules: RuleFactory = {
  reader(type, site, planner) {
    // An unwrapped member is given its owner's node.
    if (WRAPPERS.has(type.kind) || site.host) return undefined;
    const inner = planner.reader(type, skipping(site, tagRules));
    return transforming(withExternalIdAsTyped(inner), idTransform(inner, hasTextIds(type, planner)));
  },
};
