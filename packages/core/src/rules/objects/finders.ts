import type { Context } from '../../context/context.js';
import type { Input, Placement } from '../../contract/format.js';
import type { Planner, Property, Site } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { type Columns, Row } from '../../formats/tree/row.js';
import { type Binding, wireName } from '../../plan/binding.js';
import { foldCase, type NameTable } from '../../plan/name-table.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { withAffixes } from '../../plan/object-scope.js';

/** Enters a property's path, by the keys that the document uses, and returns its node or `undefined`. */
export type Finder = (node: unknown, context: Context) => unknown;

/** The keys of the object at each depth, by their lower case. All of an object's properties ask in turn. */
function keysByLowerCase(node: unknown, input: Input, context: Context): Map<string, string[]> {
  const byDepth = context.state(keysByLowerCase, (): [unknown, Map<string, string[]>][] => []);
  const known = byDepth[context.depth];
  if (known && known[0] === node) return known[1];
  const spellings = new Map<string, string[]>();
  for (const key of input.keys(node)) spellings.get(foldCase(key))?.push(key) ?? spellings.set(foldCase(key), [key]);
  byDepth[context.depth] = [node, spellings];
  return spellings;
}

/** Finds a value under any of `names`. As with a repeated key, the last in the document wins. */
export function keyFinder(
  names: readonly string[],
  placement: Placement | undefined,
  input: Input,
  anyCase: boolean | undefined,
): Finder {
  const name = names[0] as string;
  if (names.length === 1 && !anyCase) {
    let columns: Columns | undefined;
    let position: number | undefined;
    return (node, context) => {
      context.enter(name);
      if (!(node instanceof Row)) return input.find(node, name, placement, context);
      if (node.columns !== columns) [columns, position] = [node.columns, node.columns.positions.get(name)];
      return position === undefined ? node.find(name) : node.values[position];
    };
  }
  const folded = [...new Set(names.map(foldCase))];
  return (node, context) => {
    const spellings = anyCase && keysByLowerCase(node, input, context);
    const candidates = new Set(spellings ? [...names, ...folded.flatMap((each) => spellings.get(each) ?? [])] : names);
    const present = new Set([...candidates].filter((key) => input.find(node, key, placement) !== undefined));
    const key =
      (present.size > 1 ? input.keys(node).findLast((each) => present.has(each)) : undefined) ??
      [...present][0] ??
      name;
    context.enter(key);
    if (present.size > 1 && context.settings.duplicateKeys === 'fail') {
      return context.fail(
        'duplicate',
        'the property is there under more than one of its names',
        node,
        "duplicateKeys: 'last' would let the last one win",
      );
    }
    return input.find(node, key, placement, context);
  };
}

/**
 * Finds a property in an object's node as the object's own rule would, for a rule that must look at it first.
 * The finder enters the property's path: restore the context's `depth` afterwards.
 */
export function propertyFinder(property: Property, rule: Reader, site: Site, planner: Planner): Finder {
  // Without `meta`, the format cannot know where the class that has the property will put it.
  const placement =
    property.meta && site.layout.place?.(property, rule, planner, (mistake) => planner.report(site, mistake));
  const name = withAffixes(wireName(property, { site, direction: 'read' }), site);
  return keyFinder(
    [name],
    placement,
    site.layout.input,
    site.traits.caseInsensitive ?? planner.settings.caseInsensitive,
  );
}

/** Finds a property by its names, inside the objects `via`. */
export function pathFinder({ via, keys, anyCase }: Binding, last: Finder, { site, nameTable }: ObjectPlan): Finder {
  if (via.length === 0) return last;
  const { input } = site.layout;
  return via.reduceRight((inner: Finder, key, index): Finder => {
    const declares = (name: string): boolean =>
      via
        .slice(0, index + 1)
        .reduce((around: NameTable | undefined, each) => around?.get(each)?.inner, nameTable)
        ?.has(name) === true;
    const find = keyFinder([key], keys[index]?.placement, input, anyCase);
    return (node, context) => {
      const child = find(node, context);
      if (child === FAILED) return FAILED;
      if (child === undefined || input.isNull(child)) {
        const none = inner(input.adopt({}), context);
        // A patch that removes an object removes each property in it.
        return site.patching ? child : none;
      }
      if (input.isObject(child, declares)) return inner(child, context);
      // Every member below this key comes here, but it is one mistake.
      const { path } = context;
      const said = context.issues.problems?.some(
        (problem) => problem.path.length === path.length && `${problem.path}` === `${path}`,
      );
      return said ? FAILED : context.mismatch('an object', child, input);
    };
  }, last);
}
