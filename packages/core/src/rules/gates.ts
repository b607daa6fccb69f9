import type { Context } from '../context/context.js';
import type { FieldMask } from '../context/field-mask.js';
import { Pending } from '../context/forward-references.js';
import { askUserCode } from '../context/user-code.js';
import type { Filter } from '../contract/options.js';
import type { Planner } from '../contract/planner.js';
import type { Rule } from '../contract/rule.js';
import { DefinitionError } from '../errors/errors.js';
import { rulesInside } from '../plan/wires.js';

/**
 * Asks `only`, `except` and the filters whether a property is open in this call, and moves the context's mask inside
 * it. The first of `names` is the one that filters see. `value` is asked for only if a filter needs it.
 */
export type Gate = (
  names: readonly string[],
  value: () => unknown,
  owner: unknown,
  context: Context,
  via?: readonly string[],
) => boolean;

/** Whether some value of a rule has properties, on its own or in a list. */
export function holdsProperties(rule: Rule, seen: Rule[] = []): boolean {
  if (['object', 'map', 'any'].includes(rule.wire.kind)) return true;
  return !seen.includes(rule) && rulesInside(rule.wire).some((each) => holdsProperties(each, [...seen, rule]));
}

function filterNamed(id: string, context: Context): Filter {
  const { filters = {} } = context.settings;
  if (!Object.hasOwn(filters, id)) {
    throw new DefinitionError([`@JsonFilter('${id}') has no filter; pass filters: { ${id}: ({ name }) => … }`]);
  }
  return filters[id] as Filter;
}

/** The gate for properties whose values have `rule`, or `undefined` where nothing can close them. */
export function gateFor(rule: Rule, filters: readonly string[], { settings }: Planner): Gate | undefined {
  if (filters.length === 0 && !settings.only && !settings.except) return undefined;
  let hasInside: boolean | undefined;
  return (names, value, owner, context, via = []) => {
    if (context.modes.mask) {
      let mask: FieldMask | undefined = context.modes.mask;
      for (const key of via) mask = mask?.inside([key]);
      mask = mask?.inside(names);
      hasInside ??= holdsProperties(rule);
      // A path that goes on below a value with nothing inside it does not select that value.
      if (!mask || (mask.partial && !hasInside)) return false;
      context.modes.mask = mask;
    }
    // A nested value's first key is a name of the object's too.
    const asked = [...via.slice(0, 1), names[0] as string];
    return filters.every((id) =>
      asked.every((name) =>
        askUserCode(context, 'the filter', () => filterNamed(id, context)(eventOf(name, value, owner, context))),
      ),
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
      return context.pathStack.at(path, value);
    },
  };
}
