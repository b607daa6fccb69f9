import type { Context } from '../contract/context.js';
import type { Mask } from '../contract/mask.js';
import type { Filter } from '../contract/options.js';
import { Pending } from '../contract/pending.js';
import type { Planner } from '../contract/planner.js';
import { presentWire, type Rule } from '../contract/rule.js';
import { DefinitionError } from '../errors/errors.js';

/**
 * Asks `only`, `except` and the filters whether a property is open in this call, and moves the context's mask inside
 * it. The first of `names` is the one that filters see. `value` is asked for only if a filter needs it.
 */
export type Gate = (
  names: readonly string[],
  value: () => unknown,
  isLeaf: boolean,
  owner: unknown,
  context: Context,
  via?: readonly string[],
) => boolean;

/** Whether some value of a rule has properties, on its own or in a list. */
function holdsProperties(rule: Rule, seen: Rule[] = []): boolean {
  const wire = presentWire(rule);
  const inner =
    wire.kind === 'list'
      ? [wire.item]
      : wire.kind === 'tuple'
        ? wire.items
        : wire.kind === 'union'
          ? wire.options
          : wire.kind === 'embedded'
            ? [wire.of]
            : [];
  return (
    ['object', 'map', 'any'].includes(wire.kind) ||
    (!seen.includes(rule) && inner.some((each) => holdsProperties(each, [...seen, rule])))
  );
}

function filterNamed(id: string, context: Context): Filter {
  const { filters = {} } = context.settings;
  if (!Object.hasOwn(filters, id))
    throw new DefinitionError([`@JsonFilter('${id}') has no filter; pass filters: { ${id}: ({ name }) => … }`]);
  return filters[id] as Filter;
}

/** The gate for properties whose values have `rule`, or `undefined` where nothing can close them. */
export function gateFor(rule: Rule, filters: readonly string[], { settings }: Planner): Gate | undefined {
  if (filters.length === 0 && !settings.only && !settings.except) return undefined;
  let hasInside: boolean | undefined;
  return (names, value, isLeaf, owner, context, via = []) => {
    if (context.mask) {
      let mask: Mask | undefined = context.mask;
      for (const key of via) mask = mask?.inside([key]);
      mask = mask?.inside(names);
      hasInside ??= holdsProperties(rule);
      // A path that goes on below a value with nothing inside it does not select that value.
      if (!mask || (mask.partial && (!hasInside || (isLeaf && presentWire(rule).kind === 'union')))) return false;
      context.mask = mask;
    }
    return filters.every((id) =>
      context.ask('the filter', () => filterNamed(id, context)(eventOf(names[0] as string, value, owner, context))),
    );
  };
}

/** A property as user code sees it. */
export function eventOf(name: string, value: () => unknown, owner: unknown, context: Context): Parameters<Filter>[0] {
  const { path } = context;
  return {
    name,
    path,
    owner: typeof owner === 'object' && !(owner instanceof Pending) ? owner : undefined,
    get value(): unknown {
      return context.at(path, value);
    },
  };
}
