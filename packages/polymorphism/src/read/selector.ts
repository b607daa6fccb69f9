import type { Context, FAILED, Planner, Reader } from '@mapwright/core/extension';
import type { PolymorphicType } from '../plan/polymorphic-type.js';
import type { Variant } from '../plan/subtype-table.js';
import type { VariantRule } from '../plan/variant-rule.js';
import { customResolver, unresolved } from './custom-resolver.js';
import { deducer } from './deduction.js';
import type { IdAndBody, IdExtractor } from './id-extractors.js';
import { unknownSubtypeHandler } from './unknown-subtype-handler.js';

/**
 * `current` is the variant of an update's target, which stays unless the input says otherwise.
 * Null means that there is no subtype, and that the value is to be read as null.
 */
type Selector = (
  extracted: IdAndBody,
  node: unknown,
  owner: unknown,
  current: Variant | undefined,
  context: Context,
) => Variant | null | typeof FAILED;

/** Picks the variant for input: by the resolver, else by the id or by deduction, else the default. */
export function selectorFor(
  polymorphic: PolymorphicType,
  extractor: IdExtractor,
  rules: ReadonlyMap<Variant, VariantRule<Reader>>,
  planner: Planner,
): Selector {
  const { table, fallback, declared, resolver, inclusion } = polymorphic;
  const { input } = polymorphic.site.layout;
  const onUnknown = unknownSubtypeHandler(polymorphic, planner);
  const resolve = resolver && customResolver(polymorphic, resolver, onUnknown, planner);
  const deduce = polymorphic.info.use === 'deduction' ? deducer(polymorphic, rules, onUnknown, planner) : undefined;
  const missing = `the type id${declared ? ` of ${declared.name}` : ''} is missing`;
  const unknown = `the type id ${declared ? `names no subtype of ${declared.name}` : 'is unknown'}`;

  return (extracted, node, owner, current, context) => {
    const { id } = extracted;
    if (inclusion === 'none' && input.isNull(node)) return context.mismatch('an object', node, input);
    // An update has only some of the properties, which would mislead a resolver.
    const unchanged = id === undefined ? current : undefined;
    const resolved = unchanged ? undefined : resolve?.(extracted, context);
    if (resolved !== undefined) return resolved;
    if (deduce) return deduce(node, current, context);
    const found = (id === undefined ? unchanged : table.byId.get(String(id))) ?? fallback;
    if (found) return found;
    if (inclusion === 'none') return unresolved(polymorphic, node, context, onUnknown);
    return extractor.atId(node, owner, context, (at) =>
      id === undefined
        ? onUnknown('missing', missing, at, table.known, context)
        : onUnknown('unknown-type', unknown, at, table.known, context),
    );
  };
}
