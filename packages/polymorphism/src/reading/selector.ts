import type { Context, FAILED, Planner, Reader } from '@mapwright/core/extension';
import type { Choice } from '../choice/choice.js';
import type { Variant } from '../choice/table.js';
import type { VariantRule } from '../choice/variant-rule.js';
import { deducer } from './deduction.js';
import type { Opened, Opener } from './openers.js';
import { refusalFor } from './refusal.js';
import { noAnswer, resolving } from './resolving.js';

/**
 * `current` is the variant of an update's target, which stays unless the input says otherwise.
 * Null means that there is no subtype, and that the value is to be read as null.
 */
type Selector = (
  opened: Opened,
  node: unknown,
  owner: unknown,
  current: Variant | undefined,
  context: Context,
) => Variant | null | typeof FAILED;

/** Picks the variant for input: by the resolver, else by the id or by deduction, else the default. */
export function selectorFor(
  choice: Choice,
  opener: Opener,
  rules: ReadonlyMap<Variant, VariantRule<Reader>>,
  planner: Planner,
): Selector {
  const { table, fallback, declared, resolver, placement } = choice;
  const { input } = choice.site.layout;
  const refuse = refusalFor(choice, planner);
  const resolve = resolver && resolving(choice, resolver, refuse, planner);
  const deduce = choice.info.use === 'deduction' ? deducer(choice, rules, refuse, planner) : undefined;
  const missing = `the type id${declared ? ` of ${declared.name}` : ''} is missing`;
  const unknown = `the type id ${declared ? `names no subtype of ${declared.name}` : 'is unknown'}`;

  return (opened, node, owner, current, context) => {
    const { id } = opened;
    if (placement === 'none' && input.isNull(node)) return context.mismatch('an object', node, input);
    // An update has only some of the properties, which would mislead a resolver.
    const staying = id === undefined ? current : undefined;
    const resolved = staying ? undefined : resolve?.(opened, context);
    if (resolved !== undefined) return resolved;
    if (deduce) return deduce(node, current, context);
    const found = (id === undefined ? staying : table.byId.get(String(id))) ?? fallback;
    if (found) return found;
    if (placement === 'none') return noAnswer(choice, node, context, refuse);
    return opener.atId(node, owner, context, (at) =>
      id === undefined
        ? refuse('missing', missing, at, table.known, context)
        : refuse('unknown-type', unknown, at, table.known, context),
    );
  };
}
