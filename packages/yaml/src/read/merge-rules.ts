import {
  flatProperties,
  type ObjectWire,
  presentWire,
  type Rule,
  type RuleFactory,
  skipping,
} from '@mapwright/core/extension';
import { hierarchyOf } from '../plan/subtypes.js';
import { mappingNode, type ParsedNode } from './node.js';
import { transforming } from './transforming.js';

/** Gives the name of the property that a key is read into. */
type PropertyFinder = (key: string) => string | undefined;

function propertyFinder(rule: Rule, anyCase: boolean): PropertyFinder {
  const [exact, folded] = [new Map<string, string>(), new Map<string, string>()];
  for (const { name, aliases, via, property } of flatProperties(rule)) {
    for (const each of via.length === 0 ? [name, ...aliases] : []) {
      exact.set(each, name);
      if (property.traits.caseInsensitive ?? anyCase) folded.set(each.toLowerCase(), name);
    }
  }
  return (key) => exact.get(key) ?? folded.get(key.toLowerCase());
}

/** The rule of the object that a mapping is read as. Subtypes may use one name for different properties. */
function objectRule(rule: Rule, node: ParsedNode, around: readonly Rule[] = []): Rule | undefined {
  const wire = presentWire(rule);
  if (wire.kind === 'object') return rule;
  if (wire.kind !== 'union' || around.includes(rule)) return undefined;
  if (wire.role === 'reference') return objectRule(wire.options[0] as Rule, node, [...around, rule]);
  const hierarchy = hierarchyOf(rule);
  const id = hierarchy?.property === undefined ? undefined : node.members?.get(hierarchy.property);
  const subtype = id && hierarchy?.subtypes.find(({ ids }) => ids.includes(String(id.value)));
  return subtype && objectRule(subtype.rule, node, [...around, rule]);
}

/** A mapping without the merged keys whose property a mapping that takes precedence gives under another name. */
function withoutOverridden(node: ParsedNode, propertyOf: PropertyFinder): ParsedNode {
  const { members, extras } = node;
  if (!members || !extras?.mergedFrom) return node;
  const { mergedFrom } = extras;
  const ownKeys = [...members.keys()].filter((key) => !mergedFrom.has(key));
  const givers = new Map<string, ParsedNode>();
  const kept = new Map(members);
  for (const key of [...ownKeys, ...mergedFrom.keys()]) {
    const property = propertyOf(key);
    if (property === undefined) continue;
    const giver = mergedFrom.get(key) ?? node;
    if (!givers.has(property)) givers.set(property, giver);
    else if (givers.get(property) !== giver) kept.delete(key);
  }
  if (kept.size === members.size) return node;
  const result = mappingNode(kept, node.offset);
  result.extras = extras;
  return result;
}

/** Keeps the precedence of merge keys where a property has several names: its aliases, or its name in any case. */
export const mergeRules: RuleFactory = {
  reader(type, site, planner) {
    if (!['class', 'object', 'oneOf'].includes(type.kind) || site.host) return undefined;
    const inner = planner.reader(type, skipping(site, mergeRules));
    const finders = new Map<Rule, PropertyFinder>();
    // A union may read a node twice, and an object's id counts as repeated unless both reads get the same node.
    const made = new WeakMap<ParsedNode, ParsedNode>();

    const finderFor = (rule: Rule): PropertyFinder => {
      const { class: owner } = presentWire(rule) as ObjectWire<Rule>;
      const declared = site.traits.caseInsensitive ?? (owner && planner.traitsOf(owner).caseInsensitive);
      const finder = finders.get(rule) ?? propertyFinder(rule, declared ?? planner.settings.caseInsensitive === true);
      finders.set(rule, finder);
      return finder;
    };

    return transforming(inner, (node) => {
      const rule = node.extras?.mergedFrom && objectRule(inner, node);
      if (!rule) return node;
      const result = made.get(node) ?? withoutOverridden(node, finderFor(rule));
      made.set(node, result);
      return result;
    });
  },
};
