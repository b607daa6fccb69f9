// The variant of a value is found by its class, or for a plain object by the id that it holds. Where neither tells, the
// variants are tried in order, as in a union. The variant's writer then adds the type id.

import { lineageOf, type Type, t } from '@mapwright/annotations';
import {
  BRANCHES,
  type Context,
  type FAILED,
  misfit,
  type Planner,
  type RuleFactory,
  type Writer,
} from '@mapwright/core/extension';
import { classOfValue } from '../hierarchy/classes.js';
import { nextStep } from '../hierarchy/levels.js';
import { EVERY_KIND, type Id, mayBeTyped } from '../plan/ids.js';
import { isIgnored, type PolymorphicType, unknownIdVariantOf } from '../plan/polymorphic-type.js';
import type { Variant } from '../plan/subtype-table.js';
import { knownIds } from '../plan/variant-rule.js';
import { wireOf } from '../plan/wires.js';
import { traitOf, type ValueIds } from '../traits.js';
import { idName } from '../type-info.js';
import { getUnknownId } from '../unknown-ids.js';
import { unknownIdWriter } from './unknown-id-writer.js';
import { type VariantWriter, variantWriter } from './variant-writer.js';

/** The last value that `firstThatFits` wrote, and the variant that it chose. An external id is computed from this. */
const lastFit = (polymorphic: PolymorphicType, context: Context): { value?: unknown; variant?: Variant } =>
  context.state(polymorphic, () => ({}));

/** Writes a value as the first of `variants` that it fits, which is what a union does. */
function firstThatFits(variants: readonly Variant[], polymorphic: PolymorphicType, planner: Planner): Writer {
  const options = variants.map((variant): Type => {
    const factory: RuleFactory = {
      writer(_type, site) {
        const { rule, write } = variantWriter(
          polymorphic,
          variant,
          { ...site, skip: polymorphic.siteFor(variant).skip },
          planner,
        );
        return {
          wire: rule.wire,
          write(value, context) {
            const node = write(value, context);
            Object.assign(lastFit(polymorphic, context), { value, variant });
            return node;
          },
        };
      },
    };
    return { kind: 'variant', of: [], detail: { factory } };
  });
  return planner.writer(t.union(...options), polymorphic.siteFor(variants[0] as Variant));
}

/** With no id to write, any subclass can be written as what it is, even where the caller has declared the base. */
function anySubclass({ declared, siteFor }: PolymorphicType, planner: Planner): Writer | undefined {
  if (!declared) return undefined;
  const site = siteFor(declared.variantOf(declared.class));
  return planner.writer(declared.type, { ...site, declared: site.declared === 'as' ? 'as' : undefined });
}

/** The variant that a value is, as far as its class or the id that it holds can tell. */
function variantOf(value: unknown, polymorphic: PolymorphicType, planner: Planner): Variant | undefined {
  const { table, declared } = polymorphic;
  const type = classOfValue(value);
  if (!type) {
    // A copy or a row needs no id if the declared class leaves no doubt.
    const [first, second] = table.variants;
    const sure = !second && declared && first?.class === declared.class;
    return sure ? first : table.namedBy(value, idName(polymorphic.info));
  }
  const [own, other] = table.ofClass(type);
  if (own) return other ? undefined : own;
  // A listed class stands for its subclasses only where it goes on to tell them apart.
  const outdated = lineageOf(type).findLast((each) => table.ofClass(declared?.successors.get(each)).length > 0);
  const former = outdated && declared?.variantOf(outdated);
  if (outdated === type) return former;
  const parent = former ?? table.nearest(value);
  return parent?.class && nextStep(parent.class, polymorphic.siteFor(parent), planner) ? parent : undefined;
}

function failWithoutId(value: unknown, { declared, table }: PolymorphicType, context: Context): typeof FAILED {
  if (typeof value !== 'object' || value === null) {
    return misfit(context, declared ? `a subtype of ${declared.name}` : 'one of the listed types', value);
  }
  const type = classOfValue(value);
  const text = `${type ? type.name || 'its class' : 'a plain object'} has no type id${declared ? ` under ${declared.name}` : ''}`;
  const fix = type ? 'list it, or give it @JsonTypeName' : 'pass an instance, or give it the id as a property';
  return context.fail('unknown-type', text, undefined, `${fix}; ${table.known}`);
}

/** `first` is the variant's first id, in the kind that it has for the value. */
function valueIds({ table, fallback }: PolymorphicType, { ids, literals }: Variant, first: Id | undefined): ValueIds {
  return {
    own: first === undefined ? [] : [first, ...literals.slice(1)],
    accepts: (id) => (table.byId.get(id) ?? fallback)?.ids === ids,
  };
}

export function polymorphicWriter(polymorphic: PolymorphicType, planner: Planner): Writer {
  const { table, declared } = polymorphic;
  const writers = new Map(
    table.variants.map((variant) => [
      variant,
      variantWriter(polymorphic, variant, polymorphic.siteFor(variant), planner),
    ]),
  );

  // A class that has been defined again is planned only if an instance turns up: its mistakes may have been mended.
  const outdated = new WeakMap<Variant, VariantWriter>();
  const writerOf = (variant: Variant): VariantWriter => {
    const known = writers.get(variant) ?? outdated.get(variant);
    if (known) return known;
    const writer = variantWriter(polymorphic, variant, polymorphic.siteFor(variant), planner);
    outdated.set(variant, writer);
    return writer;
  };

  const unknownIdVariant = unknownIdVariantOf(polymorphic);
  const unknownWriter = unknownIdVariant && unknownIdWriter(polymorphic, unknownIdVariant, planner);
  const unknownIdOf = (value: unknown, variant: Variant | undefined, context: Context): Id | undefined => {
    const mayHaveUnknownId = variant
      ? variant === unknownIdVariant
      : !unknownIdVariant?.class && getUnknownId(value, idName(polymorphic.info));
    return mayHaveUnknownId ? unknownWriter?.idOf(value, context) : undefined;
  };

  // Where the class does not tell: types that are no classes, and a generic class that is listed more than once.
  const byFit = new Map<unknown, Writer>();
  const classless = table.variants.filter((variant) => !variant.class);
  if (classless.length > 0) byFit.set(undefined, firstThatFits(classless, polymorphic, planner));
  for (const { class: type } of table.variants) {
    const same = table.ofClass(type);
    if (same.length > 1 && !byFit.has(type)) byFit.set(type, firstThatFits(same, polymorphic, planner));
  }

  const unlisted = polymorphic.inclusion === 'none' ? anySubclass(polymorphic, planner) : undefined;

  // Most values are instances of a listed class, and need no more than this look-up.
  const listed = table.variants.filter(
    (variant) => variant !== unknownIdVariant && table.ofClass(variant.class).length === 1,
  );
  const byPrototype = new Map(listed.map((variant) => [variant.class?.prototype as object, writers.get(variant)]));

  const write: Writer['write'] = (value, context) => {
    const own = typeof value === 'object' && value !== null && byPrototype.get(Object.getPrototypeOf(value));
    if (own) return own.write(value, context);
    const type = classOfValue(value);
    const variant = variantOf(value, polymorphic, planner);
    if ((!variant || variant.class !== type) && isIgnored(type, declared?.class, planner)) return undefined;
    const unknownId = unknownIdOf(value, variant, context);
    if (unknownId !== undefined) return unknownWriter?.write(value, unknownId, context);
    const writer = variant ? writerOf(variant) : (byFit.get(type) ?? unlisted ?? byFit.get(undefined));
    return writer ? writer.write(value, context) : failWithoutId(value, polymorphic, context);
  };

  const external = traitOf(polymorphic.site.traits, 'polymorphism.external');
  if (external) {
    const byWriting = (value: unknown, context: Context): Variant | undefined => {
      const last = lastFit(polymorphic, context);
      // The id may be asked for before the value is written.
      if (last.value !== value) context.preview(() => write(value, context));
      return last.value === value ? last.variant : undefined;
    };
    // Ids that can only be strings do not depend on the value.
    const fixedIds = new Map(
      listed
        .filter(({ ids }) => !mayBeTyped(ids))
        .map((each) => [each.class?.prototype, valueIds(polymorphic, each, each.ids[0])]),
    );
    external.known = () => (unknownIdVariant ? EVERY_KIND : knownIds(writers));
    external.idsOf = (value, context) => {
      const fixed = typeof value === 'object' && fixedIds.get(Object.getPrototypeOf(value));
      if (fixed) return fixed;
      const known = variantOf(value, polymorphic, planner);
      const unknownId = unknownIdOf(value, known, context);
      if (unknownId !== undefined) return { own: [unknownId], accepts: (id) => id === String(unknownId) };
      const variant = known ?? (byFit.size > 0 ? byWriting(value, context) : undefined);
      return variant && valueIds(polymorphic, variant, writerOf(variant).idOf?.(value, context));
    };
  }
  const branches = new Map<object, Writer>();
  for (const [prototype, own] of byPrototype) if (own?.bare) branches.set(prototype, own.rule);
  return {
    wire: wireOf(polymorphic, writers, unknownIdVariant && (unknownWriter?.rule ?? writerOf(unknownIdVariant).rule)),
    write,
    [BRANCHES]: branches,
  };
}
