import { type TypeLike, t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, type Reader, resolveType } from '@mapwright/core';
import { type Choice, idProperty } from './choice.js';
import { deducer } from './deduction.js';
import { type Opened, openerFor } from './openers.js';
import { isSubclass } from './registry.js';
import { classOf, nameOf, type Variant } from './table.js';
import { holdsId, wireOf } from './wires.js';

function variantReader(choice: Choice, variant: Variant, planner: Planner): Reader {
  const site = choice.siteFor(variant);
  const inside = choice.placement === 'property' || choice.placement === 'existing-property';
  const id = idProperty(choice.info, variant === choice.fallback || choice.resolver ? undefined : variant.ids);
  return planner.reader(variant.type, inside ? { ...site, extra: [...(site.extra ?? []), id] } : site);
}

/** Asks the user's resolver, whose answer must be in the table. Without a table, any subclass will do. */
function resolving(
  choice: Choice,
  planner: Planner,
): (opened: Opened, context: Context) => Variant | undefined | typeof FAILED {
  const { resolver, table, declared, site } = choice;
  const plain = planner.reader(t.any, { layout: site.layout, label: site.label, traits: {} });
  return ({ id, body, key }, context) => {
    const input = key === undefined ? plain.read(body, context) : context.read(plain, body, key);
    if (input === FAILED) return FAILED;
    const answer = context.guard('the type resolver', body, () =>
      resolver?.(input, { id, path: context.path, attributes: context.settings.attributes }),
    );
    if (answer === FAILED || answer === undefined) return answer;
    const type = typeof answer === 'string' ? undefined : resolveType(answer as TypeLike);
    const found = type && classOf(type);
    const unlisted =
      found && declared && table.byId.size === 0 && isSubclass(found, declared) ? table.variantFor(type) : undefined;
    const variant = type
      ? (table.byClass.get(found) ?? table.variants.find((each) => each.type === type) ?? unlisted)
      : table.byId.get(answer as string);
    return (
      variant ??
      choice.fallback ??
      context.fail('unknown-type', `the type resolver chose no subtype of ${choice.name}`, body, table.known)
    );
  };
}

export function choiceReader(choice: Choice, planner: Planner): Reader {
  const { table, fallback, site, name } = choice;
  const { input } = site.layout;
  const readers = new Map(table.variants.map((variant) => [variant, variantReader(choice, variant, planner)]));
  const opener = openerFor(choice, planner);
  const resolve = choice.resolver && resolving(choice, planner);
  const deduce = choice.info.use === 'deduction' ? deducer(choice, readers, planner) : undefined;
  const readerOf = (variant: Variant): Reader =>
    readers.get(variant) ?? (readers.set(variant, variantReader(choice, variant, planner)).get(variant) as Reader);

  /** `current` is the variant of an update's target, which stays unless the input says otherwise. */
  const choose = (
    opened: Opened,
    node: unknown,
    owner: unknown,
    context: Context,
    current?: Variant,
  ): Variant | typeof FAILED => {
    const { id } = opened;
    const found = resolve?.(opened, context) ?? (id === undefined ? undefined : table.byId.get(id));
    if (found) return found;
    if (deduce) {
      if (!input.isObject(node)) return context.mismatch('an object', node, input);
      const deduced = deduce(node, current);
      if (!Array.isArray(deduced)) return deduced;
      const names = (deduced.length > 0 ? deduced : table.variants)
        .slice(0, 50)
        .map(({ type }) => nameOf(type))
        .join(', ');
      return (
        fallback ??
        context.fail(
          'unknown-type',
          `its properties fit ${deduced.length > 0 ? 'more than one' : 'none'} of ${names}`,
          node,
          'defaultImpl would choose one',
        )
      );
    }
    const otherwise = (id === undefined ? current : undefined) ?? fallback;
    if (otherwise) return otherwise;
    if (choice.placement === 'none')
      return context.fail('unknown-type', `the type resolver chose no subtype of ${name}`, node);
    return opener.atId(node, owner, context, (at) =>
      id === undefined
        ? context.fail('missing', `the type id of ${name} is missing`, at, table.known)
        : context.fail('unknown-type', `the type id is not one of ${name}'s`, at, table.known),
    );
  };

  const bind = (node: unknown, context: Context, owner: unknown, target?: object): unknown => {
    const opened = opener.open(node, owner, context);
    if (opened === FAILED) return FAILED;
    const current = target && table.byClass.get(target.constructor);
    const variant = choose(opened, node, owner, context, current);
    if (variant === FAILED) return FAILED;
    const reader = readerOf(variant);
    const { body, key } = opened;
    const { depth } = context;
    if (key !== undefined) {
      context.open();
      context.enter(key);
    }
    let value: unknown;
    if (
      key !== undefined &&
      choice.placement === 'wrapper-object' &&
      input.isNull(body) &&
      reader.empty &&
      holdsId(reader)
    )
      value = reader.empty(context);
    else
      value =
        target && variant === current && reader.update
          ? reader.update(target, body, context)
          : reader.read(body, context);
    context.depth = depth;
    return value;
  };

  return {
    wire: wireOf(choice, readers),
    read: (node, context, owner) => bind(node, context, owner),
    update: (target, node, context, owner) => bind(node, context, owner, target),
  };
}
