import { type Type, t } from '@mapwright/annotations';
import {
  BRANCHES,
  type Context,
  type FAILED,
  misfit,
  type Planner,
  type RuleFactory,
  type Writer,
} from '@mapwright/core';
import { type Choice, isIgnored } from '../choice/choice.js';
import type { Variant } from '../choice/table.js';
import { wireOf } from '../choice/wires.js';
import { classOfValue } from '../hierarchy/classes.js';
import { nextStep } from '../hierarchy/levels.js';
import { traitOf } from '../traits.js';
import { idName } from '../type-info.js';
import { variantWriter } from './variant-writer.js';

/** The value that was last written as the first variant that fits, and which that was. An external id asks. */
const lastFit = (choice: Choice, context: Context): { value?: unknown; variant?: Variant } =>
  context.state(choice, () => ({}));

/** Writes a value as the first of `variants` that it fits, which is what a union does. */
function firstThatFits(variants: readonly Variant[], choice: Choice, planner: Planner): Writer {
  const options = variants.map((variant): Type => {
    const factory: RuleFactory = {
      writer(_type, site) {
        const { rule, write } = variantWriter(
          choice,
          variant,
          { ...site, skip: choice.siteFor(variant).skip },
          planner,
        );
        return {
          wire: rule.wire,
          write(value, context) {
            const node = write(value, context);
            Object.assign(lastFit(choice, context), { value, variant });
            return node;
          },
        };
      },
    };
    return { kind: 'variant', of: [], detail: { factory } };
  });
  return planner.writer(t.union(...options), choice.siteFor(variants[0] as Variant));
}

/** With no id to write, any subclass can be written as what it is, even where the caller has declared the base. */
function anySubclass({ declared, siteFor }: Choice, planner: Planner): Writer | undefined {
  if (!declared) return undefined;
  const site = siteFor(declared.variantOf(declared.class));
  return planner.writer(declared.type, { ...site, declared: site.declared === 'as' ? 'as' : undefined });
}

/** The variant that a value is, as far as its class or the id that it holds can tell. */
function variantOf(value: unknown, choice: Choice, planner: Planner): Variant | undefined {
  const { table, declared } = choice;
  const type = classOfValue(value);
  if (!type) {
    // A copy or a row needs no id if the declared class leaves no doubt.
    const [first, second] = table.variants;
    const sure = !second && declared && first?.class === declared.class;
    return sure ? first : table.namedBy(value, idName(choice.info));
  }
  const [own, other] = table.ofClass(type);
  if (own) return other ? undefined : own;
  // A listed class stands for its subclasses only where it goes on to tell them apart.
  const parent = table.nearest(value);
  return parent?.class && nextStep(parent.class, choice.siteFor(parent), planner) ? parent : undefined;
}

function refuse(value: unknown, { declared, table }: Choice, context: Context): typeof FAILED {
  if (typeof value !== 'object' || value === null) {
    return misfit(context, declared ? `a subtype of ${declared.name}` : 'one of the listed types', value);
  }
  const type = classOfValue(value);
  const text = `${type ? type.name || 'its class' : 'a plain object'} has no type id${declared ? ` under ${declared.name}` : ''}`;
  const fix = type ? 'list it, or give it @JsonTypeName' : 'pass an instance, or give it the id as a property';
  return context.fail('unknown-type', text, undefined, `${fix}; ${table.known}`);
}

export function choiceWriter(choice: Choice, planner: Planner): Writer {
  const { table, declared } = choice;
  const writers = new Map(
    table.variants.map((variant) => [variant, variantWriter(choice, variant, choice.siteFor(variant), planner)]),
  );

  // Where the class does not tell: types that are no classes, and a generic class that is listed more than once.
  const byFit = new Map<unknown, Writer>();
  const classless = table.variants.filter((variant) => !variant.class);
  if (classless.length > 0) byFit.set(undefined, firstThatFits(classless, choice, planner));
  for (const { class: type } of table.variants) {
    const same = table.ofClass(type);
    if (same.length > 1 && !byFit.has(type)) byFit.set(type, firstThatFits(same, choice, planner));
  }

  const unlisted = choice.placement === 'none' ? anySubclass(choice, planner) : undefined;

  // Most values are instances of a listed class, and need no more than this look-up.
  const listed = table.variants.filter((variant) => variant.class && table.ofClass(variant.class).length === 1);
  const byPrototype = new Map(listed.map((variant) => [variant.class?.prototype as object, writers.get(variant)]));

  const write: Writer['write'] = (value, context) => {
    const own = typeof value === 'object' && value !== null && byPrototype.get(Object.getPrototypeOf(value));
    if (own) return own.write(value, context);
    const type = classOfValue(value);
    const variant = variantOf(value, choice, planner);
    if ((!variant || variant.class !== type) && isIgnored(type, declared?.class, planner)) return undefined;
    const writer = variant ? writers.get(variant) : (byFit.get(type) ?? unlisted ?? byFit.get(undefined));
    return writer ? writer.write(value, context) : refuse(value, choice, context);
  };

  const external = traitOf(choice.site.traits, 'polymorphism.external');
  if (external) {
    external.idOf = (value, context) => {
      const known = variantOf(value, choice, planner);
      if (known || byFit.size === 0) return known?.ids[0];
      const last = lastFit(choice, context);
      // The id may be asked for before the value is written.
      if (last.value !== value) context.preview(() => write(value, context));
      return last.value === value ? last.variant?.ids[0] : undefined;
    };
  }
  const branches = new Map<object, Writer>();
  for (const [prototype, own] of byPrototype) if (own?.bare) branches.set(prototype, own.rule);
  return { wire: wireOf(choice, writers), write, [BRANCHES]: branches };
}
