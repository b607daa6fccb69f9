import { type Context, FAILED, isScalar, type Rule, type RuleFactory, skipping } from '@mapwright/core/extension';
import { type ScalarKinds, scalarKindsOf } from '../plan/scalar-kinds.js';
import { plainNode } from './core-schema.js';
import { mappingNode, type ParsedNode, stringNode } from './node.js';
import { retype } from './retype.js';
import { transforming } from './transforming.js';
import { legacyBoolean } from './yaml-1.1.js';

/** The kinds of type that leave scalars to the rules of other types, or take them as the core schema has them. */
const NO_SCALARS = new Set(
  'optional nullable codec union oneOf class object array set tuple map record any raw'.split(' '),
);

function meaningOf(given: ParsedNode, kinds: ScalarKinds, context: Context): ParsedNode | typeof FAILED {
  const node = retype(given, kinds);
  if (!node.extras?.mayBeOctal || !kinds.number) return node;
  const text = 'the number has a leading zero, which makes it octal in YAML 1.1 and decimal in YAML 1.2';
  return context.fail('invalid-value', text, node, 'drop the zero, or start it with 0o for octal');
}

/** Lets the declared type decide what a plain scalar means. */
export const scalarRules: RuleFactory = {
  reader(type, site, planner) {
    if (NO_SCALARS.has(type.kind)) return undefined;
    const inner = planner.reader(type, skipping(site, scalarRules));
    if (!isScalar(inner) && inner.wire.kind !== 'embedded') return inner;
    let kinds: ScalarKinds | undefined;
    return transforming(inner, (node, context) => {
      kinds ??= scalarKindsOf(inner);
      return meaningOf(node, kinds, context);
    });
  },
};

/** A mapping whose keys are spelled as core's rules for numbers, booleans and dates read them: `31` for `0x1F`. */
function withUsualKeys(node: ParsedNode, key: Rule, context: Context): ParsedNode | typeof FAILED {
  const kinds = scalarKindsOf(key);
  if (!node.members || !(kinds.boolean || kinds.time || (kinds.number && node.extras?.typedKeys))) return node;
  const members = new Map<string, ParsedNode>();
  const { failures } = context;
  for (const [name, value] of node.members) {
    const isWord = legacyBoolean(name) !== undefined;
    const given = node.extras?.typedKeys?.get(name) ?? (isWord ? plainNode : stringNode)(name, value.offset);
    context.enter(name);
    const meant = meaningOf(given, kinds, context);
    // A key that may be a string keeps its text.
    const usual = meant === FAILED || kinds.string ? name : String(meant.value ?? name);
    if (members.has(usual)) context.fail('duplicate', 'this key means the same as an earlier one', given);
    context.depth--;
    if (context.full) break;
    members.set(usual, value);
  }
  return context.failures === failures ? mappingNode(members, node.offset) : FAILED;
}

/** Does the same for the keys of a map, which reach their rule as text. */
export const mapKeyRules: RuleFactory = {
  reader(type, site, planner) {
    if ((type.kind !== 'map' && type.kind !== 'record') || type.of.length < 2) return undefined;
    const inner = planner.reader(type, skipping(site, mapKeyRules));
    const { wire } = inner;
    return wire.kind === 'map' ? transforming(inner, (node, context) => withUsualKeys(node, wire.key, context)) : inner;
  },
};
