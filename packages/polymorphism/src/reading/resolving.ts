import { type Class, type TypeLike, t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, resolveType } from '@mapwright/core/extension';
import { type Choice, isIgnored, isOpen } from '../choice/choice.js';
import { isId } from '../choice/ids.js';
import type { Variant } from '../choice/table.js';
import { classIn, isSubclass } from '../hierarchy/classes.js';
import type { TypeName, TypeResolver } from '../type-info.js';
import { inWrapper, type Opened } from './openers.js';
import type { Refuse } from './refusal.js';

export function noAnswer(choice: Choice, node: unknown, context: Context, refuse: Refuse): null | typeof FAILED {
  const { declared, table } = choice;
  const text = `the type resolver chose ${declared ? `no subtype of ${declared.name}` : 'none of the types'}`;
  return refuse('unknown-type', text, node, table.byId.size > 0 ? table.known : undefined, context);
}

/** Asks the user's resolver, whose answer must be in the table. Without a table, any subclass will do. */
export function resolving(
  choice: Choice,
  resolver: TypeResolver,
  refuse: Refuse,
  planner: Planner,
): (opened: Opened, context: Context) => Variant | undefined | null | typeof FAILED {
  const { table, declared, site } = choice;
  const plain = planner.reader(t.any, { layout: site.layout, label: site.label, traits: {} });
  const open = isOpen(choice);
  if (open && site.host) {
    planner.report(site, "an unwrapped member's names must be known; list the resolver's answers with @JsonSubTypes");
  }

  const variantFor = (answer: TypeName | TypeLike): Variant | undefined => {
    if (isId(answer)) return table.byId.get(String(answer));
    const given = resolveType(answer);
    const type = resolveType(declared?.successors.get(classIn(given) as Class) ?? given);
    const found = classIn(type);
    if (!open || !found || !declared) return table.ofType(type);
    const fits = isSubclass(found, declared.class) && !isIgnored(found, declared.class, planner);
    return fits ? declared.variantOf(found) : undefined;
  };

  return ({ id, body, key }, context) => {
    const read = (): unknown => {
      // An attempt leaves the node as it is, for the subtype's rule. Only a second read can report what it met.
      const { value } = context.attempt(1, () => plain.read(body, context));
      return value === FAILED ? plain.read(body, context) : value;
    };
    const input = key === undefined ? read() : inWrapper(key, context, read);
    if (input === FAILED) return FAILED;
    const answer = context.guard('the type resolver', body, () =>
      resolver(input, { id: id?.toString(), path: context.path, attributes: context.settings.attributes }),
    );
    if (answer === FAILED || answer === undefined || answer === null) return answer ?? undefined;
    const fallback = choice.info.defaultImpl && choice.fallback;
    return variantFor(answer) ?? fallback ?? noAnswer(choice, body, context, refuse);
  };
}
