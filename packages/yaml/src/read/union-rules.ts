import type { TypeLike } from '@mapwright/annotations';
import {
  type Context,
  flatProperties,
  presentWire,
  type Reader,
  type Rule,
  type RuleFactory,
  skipping,
  type Wire,
} from '@mapwright/core/extension';
import { scalarKindsOf } from '../plan/scalar-kinds.js';
import type { ParsedNode } from './node.js';
import { retype } from './retype.js';

// A string takes any plain scalar, so in `t.union(t.string, t.int)` it would take `5` too. The types that would have to
// change the meaning of a scalar are therefore tried last. They are found from the wires, and not by reading the value
// twice, which would run users' constructors twice.

/** How a rule would take a node. It only orders the attempts, so it need not see all that can go wrong. */
type Fit = 'as-is' | 'retyped' | 'unfit';

/** The fits that one call has found for collections. They keep the work for nested unions linear. */
type Fits = Map<ParsedNode, Map<Rule, Fit>>;

function scalarFit(rule: Rule, node: ParsedNode): Fit {
  const kinds = scalarKindsOf(rule);
  if (retype(node, kinds) !== node) return 'retyped';
  return kinds[node.kind as 'string' | 'number' | 'boolean'] ? 'as-is' : 'unfit';
}

/** The values in a collection, each with its rule; `undefined` if the wire has another shape. */
function contentsOf(rule: Rule, wire: Wire, node: ParsedNode): (readonly [Rule?, ParsedNode?])[] | undefined {
  const { items, members } = node;
  if (wire.kind === 'list') return items?.map((item) => [wire.item, item]);
  if (wire.kind === 'tuple') return items?.map((item, index) => [wire.items[index], item]);
  if (wire.kind === 'map') return members && [...members.values()].map((value) => [wire.value, value]);
  if (wire.kind !== 'object') return undefined;
  if (wire.positional) return items && wire.properties.map((each) => [each.rule, items[Number(each.name)]]);
  if (!members) return undefined;
  return flatProperties(rule).flatMap(({ name, aliases, via, rule: inner }) => {
    const holder = via.reduce((outer: ParsedNode | undefined, key) => outer?.members?.get(key), node);
    return [name, ...aliases].map((each) => [inner, holder?.members?.get(each)] as const);
  });
}

function findFit(rule: Rule, node: ParsedNode, fits: Fits): Fit {
  const wire = presentWire(rule);
  if (wire.kind === 'any' || wire.kind === 'raw') return 'as-is';
  if (wire.kind === 'union') {
    const found = wire.options.map((option) => fitOf(option, node, fits));
    return found.includes('as-is') ? 'as-is' : found.includes('retyped') ? 'retyped' : 'unfit';
  }
  if (node.kind !== 'list' && node.kind !== 'object') return scalarFit(rule, node);
  const contents = contentsOf(rule, wire, node);
  if (!contents) return 'unfit';
  return contents.some(([inner, child]) => inner && child && fitOf(inner, child, fits) === 'retyped')
    ? 'retyped'
    : 'as-is';
}

function fitOf(rule: Rule, node: ParsedNode, fits: Fits): Fit {
  if (!node.items && !node.members && presentWire(rule).kind !== 'union') return findFit(rule, node, fits);
  const byRule = fits.get(node) ?? new Map<Rule, Fit>();
  fits.set(node, byRule);
  // The first entry ends the search where a union leads back to itself with the same node.
  if (!byRule.has(rule)) byRule.set(rule, 'unfit').set(rule, findFit(rule, node, fits));
  return byRule.get(rule) as Fit;
}

/** Lets a scalar's kind in the core schema choose among the types of a `t.union`. */
export const unionRules: RuleFactory = {
  reader(type, site, planner) {
    if (type.kind !== 'union') return undefined;
    const innerSite = skipping(site, unionRules);
    const inner = planner.reader(type, innerSite);
    const { wire } = inner;
    if (wire.kind !== 'union' || wire.options.length !== type.of.length) return inner;
    const reordered = new Map<string, Reader>();

    const readerFor = (node: unknown, context: Context): Reader => {
      const fits = context.state(unionRules, (): Fits => new Map());
      const late = wire.options.map((option) => fitOf(option, node as ParsedNode, fits) === 'retyped');
      if (!late.some((isLate, index) => isLate && late[index + 1] === false)) return inner;
      const key = late.join();
      if (!reordered.has(key)) {
        const part = (isLate: boolean): TypeLike[] => type.of.filter((_, index) => late[index] === isLate);
        reordered.set(key, planner.reader({ ...type, of: [...part(false), ...part(true)] }, innerSite));
      }
      return reordered.get(key) as Reader;
    };

    return {
      ...inner,
      read: (node, context, owner) => readerFor(node, context).read(node, context, owner),
      update:
        inner.update &&
        ((target, node, context, owner) => readerFor(node, context).update?.(target, node, context, owner)),
    };
  },
};
