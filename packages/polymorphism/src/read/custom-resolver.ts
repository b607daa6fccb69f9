import { type Class, type TypeLike, t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, resolveType } from '@mapwright/core/extension';
import { classIn, isSubclass } from '../hierarchy/classes.js';
import { isId } from '../plan/ids.js';
import { allowsAnySubclass, isIgnored, type PolymorphicType } from '../plan/polymorphic-type.js';
import type { Variant } from '../plan/subtype-table.js';
import type { TypeName, TypeResolver } from '../type-info.js';
import { type IdAndBody, inWrapper } from './id-extractors.js';
import type { UnknownSubtypeHandler } from './unknown-subtype-handler.js';

export function unresolved(
  polymorphic: PolymorphicType,
  node: unknown,
  context: Context,
  onUnknown: UnknownSubtypeHandler,
): null | typeof FAILED {
  const { declared, table } = polymorphic;
  const text = `the type resolver chose ${declared ? `no subtype of ${declared.name}` : 'none of the types'}`;
  return onUnknown('unknown-type', text, node, table.byId.size > 0 ? table.known : undefined, context);
}

/** Asks the user's resolver, whose answer must be in the table. Without a table, any subclass will do. */
export function customResolver(
  polymorphic: PolymorphicType,
  resolver: TypeResolver,
  onUnknown: UnknownSubtypeHandler,
  planner: Planner,
): (extracted: IdAndBody, context: Context) => Variant | undefined | null | typeof FAILED {
  const { table, declared, site } = polymorphic;
  const plain = planner.reader(t.any, { layout: site.layout, label: site.label, traits: {} });
  const open = allowsAnySubclass(polymorphic);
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
      // An attempt does not consume the node, which the subtype's rule reads next. It reports no issues, so a failure
      // is read again to report them.
      const { value } = context.attempt(1, () => plain.read(body, context));
      return value === FAILED ? plain.read(body, context) : value;
    };
    const input = key === undefined ? read() : inWrapper(key, context, read);
    if (input === FAILED) return FAILED;
    const answer = context.guard('the type resolver', body, () =>
      resolver(input, { id: id?.toString(), path: context.path, attributes: context.settings.attributes }),
    );
    if (answer === FAILED || answer === undefined || answer === null) return answer ?? undefined;
    const fallback = polymorphic.info.defaultImpl && polymorphic.fallback;
    return variantFor(answer) ?? fallback ?? unresolved(polymorphic, body, context, onUnknown);
  };
}
