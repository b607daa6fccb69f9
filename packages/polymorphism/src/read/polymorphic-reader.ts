// A polymorphic value is read in three steps: an extractor splits the node into a type id and a body, a selector picks
// the variant, and that variant's rule reads the body. An object with a known id among its properties skips the first
// two for one look-up.

import { t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, type Property, type Reader } from '@mapwright/core/extension';
import { classOfValue, isSubclass } from '../hierarchy/classes.js';
import { idFinder, idProperty, typedIdProperty, withIdCoercion } from '../plan/id-property.js';
import { anyId } from '../plan/id-rules.js';
import { parseId } from '../plan/ids.js';
import { isIdProperty, type PolymorphicType, unknownIdVariantOf } from '../plan/polymorphic-type.js';
import type { Variant } from '../plan/subtype-table.js';
import { knownIds, planVariant, type VariantRule } from '../plan/variant-rule.js';
import { wireOf } from '../plan/wires.js';
import { traitOf } from '../traits.js';
import { idName } from '../type-info.js';
import { idExtractorFor, inWrapper } from './id-extractors.js';
import { selectorFor } from './selector.js';
import { unknownIdReader } from './unknown-id-reader.js';

function variantReaders(polymorphic: PolymorphicType, planner: Planner): (variant: Variant) => VariantRule<Reader> {
  const { info, table, fallback, resolver } = polymorphic;
  const { literals } = table;
  const open: Property = { ...idProperty(info), type: anyId(() => literals) };
  // An unknown id that is to be kept may be of any kind, whatever the known ones are.
  const anyKnown = unknownIdVariantOf(polymorphic) ? withIdCoercion(open, literals) : typedIdProperty(open, literals);
  return (variant) => {
    const takesAnyId = variant === fallback || resolver !== undefined || variant.ids.length === 0;
    const id = takesAnyId ? anyKnown : typedIdProperty(idProperty(info, variant.literals), variant.literals);
    return planVariant(polymorphic, variant, polymorphic.siteFor(variant), id, (site) =>
      planner.reader(variant.type, site),
    );
  };
}

/** The variant of an update's target, which needs no id of its own to stay what it is. */
function variantOfTarget({ table, declared, info }: PolymorphicType, target: object): Variant | undefined {
  const type = classOfValue(target);
  if (!type) return table.namedBy(target, idName(info));
  const [successor] = table.ofClass(declared?.successors.get(type));
  return (
    successor ??
    table.nearest(target) ??
    (declared && isSubclass(type, declared.class) ? declared.variantOf(type) : undefined)
  );
}

/** Most input is an object that holds a known id, and needs no more than this look-up. */
function namedRuleFinder(
  { table, info, inclusion, resolver, site }: PolymorphicType,
  rules: ReadonlyMap<Variant, VariantRule<Reader>>,
  planner: Planner,
): ((node: unknown, context: Context) => Reader | undefined) | undefined {
  const { input } = site.layout;
  const { caseInsensitive, placeholders } = planner.settings;
  if (!isIdProperty(inclusion) || resolver || input.textual || caseInsensitive || placeholders) return undefined;
  const find = idFinder(idProperty(info), site, planner);
  const byId = new Map<unknown, Reader | undefined>(
    [...table.byId].flatMap(([id, variant]) =>
      [id, parseId(id) ?? id].map((each) => [each, rules.get(variant)?.rule] as const),
    ),
  );
  // Comparing with a few ids beats hashing a string that has just been parsed.
  const few = byId.size <= 8 ? [...byId] : undefined;
  return (node, context) => {
    if (!input.isObject(node)) return undefined;
    const { depth } = context;
    const id = find(node, context);
    context.depth = depth;
    if (!few) return byId.get(id);
    for (const entry of few) if (entry[0] === id) return entry[1];
    return undefined;
  };
}

export function polymorphicReader(polymorphic: PolymorphicType, planner: Planner): Reader {
  const { layout, label, traits } = polymorphic.site;
  const { input } = layout;
  const variantReader = variantReaders(polymorphic, planner);
  const rules = new Map(polymorphic.table.variants.map((variant) => [variant, variantReader(variant)]));
  const unlisted = new WeakMap<Variant, VariantRule<Reader>>();
  const wraps = [...rules.values()].some(({ holdsId }) => holdsId !== 'always');
  const extractor = idExtractorFor(polymorphic, wraps, planner);
  const select = selectorFor(polymorphic, extractor, rules, planner);
  const unknownIdVariant = unknownIdVariantOf(polymorphic);
  const readWithUnknownId =
    unknownIdVariant && unknownIdReader(polymorphic, rules.get(unknownIdVariant) as VariantRule<Reader>);
  const external = traitOf(traits, 'polymorphism.external');
  if (external) external.known = () => knownIds(rules);

  const ruleOf = (variant: Variant): VariantRule<Reader> => {
    const rule = rules.get(variant) ?? unlisted.get(variant) ?? variantReader(variant);
    if (variant.ids.length === 0) unlisted.set(variant, rule);
    return rule;
  };

  const readBody = (rule: Reader, body: unknown, context: Context, target: object | undefined): unknown =>
    target && rule.update ? rule.update(target, body, context) : rule.read(body, context);

  const readWrapped = (variant: Variant, body: unknown, context: Context, target: object | undefined): unknown => {
    const { rule, holdsId } = ruleOf(variant);
    // The key alone says all there is to say of a subtype with no properties.
    if (polymorphic.inclusion === 'wrapper-object' && holdsId === 'always' && input.isNull(body) && rule.empty) {
      return target ?? rule.empty(context);
    }
    return readBody(rule, body, context, target);
  };

  /** Reads an unknown subtype as null. The value is still walked, so that the limits apply to it. */
  const dropped = (node: unknown, context: Context): null => {
    context.attempt(1, () => planner.reader(t.any, { layout, label, traits: {} }).read(node, context));
    return null;
  };

  const bind = (node: unknown, context: Context, owner: unknown, existing?: object): unknown => {
    const extracted = extractor.extract(node, owner, context);
    if (extracted === FAILED) return FAILED;
    const current = existing && variantOfTarget(polymorphic, existing);
    const variant = select(extracted, node, owner, current, context);
    if (variant === FAILED) return FAILED;
    if (variant === null) return dropped(node, context);
    // A value of another subtype takes the place of the existing one.
    const target = variant === current ? existing : undefined;
    const { rule, holdsId } = ruleOf(variant);
    const { key } = extracted;
    // An object must hold its own id. A wrapper array around it could give a second, different one.
    if (key !== undefined && isIdProperty(polymorphic.inclusion) && holdsId === 'always') {
      return context.mismatch('an object', node, input);
    }
    const read = (body: unknown): unknown =>
      key === undefined
        ? readBody(rule, body, context, target)
        : inWrapper(key, context, () => readWrapped(variant, body, context, target));
    return readWithUnknownId && variant === unknownIdVariant
      ? readWithUnknownId(extracted, target, context, read)
      : read(extracted.body);
  };

  const ruleNamedBy = namedRuleFinder(polymorphic, rules, planner);
  return {
    wire: wireOf(polymorphic, rules),
    read(node, context, owner) {
      const named = ruleNamedBy?.(node, context);
      return named ? named.read(node, context) : bind(node, context, owner);
    },
    update: (target, node, context, owner) => bind(node, context, owner, target),
  };
}
