import { type Type, t } from '@mapwright/annotations';
import {
  type Context,
  FAILED,
  misfit,
  type Planner,
  presentWire,
  type RuleFactory,
  type Site,
  type Writer,
} from '@mapwright/core';
import { type Choice, idProperty } from './choice.js';
import { levelsOf } from './levels.js';
import { lineageOf } from './registry.js';
import { nameOf, type Variant } from './table.js';
import { idName } from './type-info.js';
import { placementOf, wireOf } from './wires.js';

/** The value that was last written under each choice, and as what: an external id asks right after. */
interface Last {
  value?: unknown;
  variant?: Variant;
}

const lastOf = (choice: Choice, context: Context): Last => context.state(choice, (): Last => ({}));

/** Puts a variant's node into the wrapper that holds its id. */
function wrapping(inner: Writer, id: string, asArray: boolean, site: Site, planner: Planner): Writer['write'] {
  const output = planner.output(site.layout);
  const slot = output.slot(id);
  return (value, context) => {
    context.open();
    const node = context.write(inner, value, asArray ? 1 : id);
    if (node === FAILED || node === undefined) return node;
    return asArray
      ? output.list([output.string(id, context), node], context)
      : output.close(output.add(output.open(), slot, node, context), context);
  };
}

/** An existing property that names another subtype would make the object read back as that one. */
function checkingOwnId(inner: Writer, variant: Variant, choice: Choice): Writer['write'] {
  const name = idName(choice.info);
  let get: ((owner: unknown, context: Context) => unknown) | undefined;
  return (value, context) => {
    const wire = presentWire(inner);
    get ??=
      (wire.kind === 'object' && wire.properties.find(({ property }) => property.writeName === name)?.property.get) ||
      String;
    const own = get !== String && typeof value === 'object' && value !== null ? get(value, context) : undefined;
    if (typeof own !== 'string' || choice.resolver || (choice.table.byId.get(own) ?? choice.fallback) === variant)
      return inner.write(value, context);
    context.enter(name);
    context.fail(
      'invalid-value',
      `expected a type id of ${nameOf(variant.type)}, found another`,
      undefined,
      `its ids are ${JSON.stringify(variant.ids)}`,
    );
    context.depth--;
    return FAILED;
  };
}

/** Writes a variant with its id. The wire is that of the value alone. */
function variantWriter(choice: Choice, variant: Variant, site: Site, planner: Planner): Writer {
  const [id] = variant.ids;
  const inside = id !== undefined && (choice.placement === 'property' || choice.placement === 'existing-property');
  // An existing property that is empty gets the id, except in the default subtype, which reads back without one.
  const filled = choice.placement === 'existing-property' && variant === choice.fallback ? undefined : id;
  const extra = inside ? [...(site.extra ?? []), idProperty(choice.info, [id], () => filled)] : site.extra;
  const inner = planner.writer(variant.type, { ...site, extra });
  const placement = id === undefined && choice.placement !== 'existing-property' ? 'none' : placementOf(choice, inner);
  if (placement === 'existing-property') return { wire: inner.wire, write: checkingOwnId(inner, variant, choice) };
  if (id !== undefined && placement.startsWith('wrapper'))
    return { wire: inner.wire, write: wrapping(inner, id, placement === 'wrapper-array', site, planner) };
  if (placement !== 'external-property') return inner;
  return {
    wire: inner.wire,
    write(value, context) {
      const node = inner.write(value, context);
      Object.assign(lastOf(choice, context), { value, variant });
      return node;
    },
  };
}

/** Writes a value that has no class to go by as the first variant that it fits, which is what a union does. */
function firstThatFits(choice: Choice, planner: Planner): Writer | undefined {
  const options = choice.table.variants
    .filter((variant) => !variant.class)
    .map((variant): Type => {
      const factory: RuleFactory = {
        writer: (_type, site) =>
          variantWriter(choice, variant, { ...site, ...choice.siteFor(variant), tried: site.tried }, planner),
      };
      return { kind: 'variant', of: [], detail: { factory } };
    });
  const { layout, label, host } = choice.site;
  return options.length > 0
    ? planner.writer(t.union(...options), { layout, label, host, traits: {}, tried: true })
    : undefined;
}

export function choiceWriter(choice: Choice, planner: Planner): Writer {
  const { table, declared, placement } = choice;
  const writers = new Map(
    table.variants.map((variant) => [variant, variantWriter(choice, variant, choice.siteFor(variant), planner)]),
  );
  const byFit = firstThatFits(choice, planner);
  const name = idName(choice.info);
  const unlisted =
    declared && placement === 'none'
      ? planner.writer(declared, choice.siteFor({ ids: [], type: t.any, class: declared }))
      : undefined;

  const variantOf = (value: unknown): Variant | undefined => {
    if (typeof value !== 'object' || value === null) return undefined;
    const own = table.byClass.get(value.constructor);
    if (own) return own;
    const type = Object.getPrototypeOf(value)?.constructor;
    if (typeof type === 'function' && (declared ? value instanceof declared : type !== Object)) {
      // A listed class stands for its subclasses where they have ids of their own, at a level or under a base apart.
      const parent = lineageOf(type).findLast((each) => table.byClass.has(each));
      const tellsApart =
        parent && levelsOf(parent, planner).length > (declared ? levelsOf(declared, planner).length : 0);
      return tellsApart || (parent === declared && levelsOf(type, planner).length > 1)
        ? table.byClass.get(parent)
        : undefined;
    }
    // A copy or a row goes by the id that it holds, if the declared class leaves any doubt.
    const only = table.variants.length === 1 && table.variants[0]?.class === declared ? table.variants[0] : undefined;
    return only ?? table.byId.get((value as Record<string, string>)[name] as string);
  };

  const write: Writer['write'] = (value, context) => {
    const variant = variantOf(value);
    const writer = variant ? writers.get(variant) : (unlisted ?? byFit);
    if (writer) return writer.write(value, context);
    if (typeof value !== 'object' || value === null) return misfit(context, `a subtype of ${choice.name}`, value);
    const found = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
    return context.fail(
      'unknown-type',
      `${found === 'Object' ? 'a plain object' : found} has no type id under ${choice.name}`,
      undefined,
      `give its class one with @JsonTypeName or @JsonSubTypes; ${table.known}`,
    );
  };

  if (choice.external) {
    choice.external.idOf = (value, context) => {
      const known = variantOf(value);
      const last = lastOf(choice, context);
      if (!known && last.value !== value) context.attempt(1, () => write(value, context));
      return (known ?? (last.value === value ? last.variant : undefined))?.ids[0];
    };
  }
  return { wire: wireOf(choice, writers), write };
}
