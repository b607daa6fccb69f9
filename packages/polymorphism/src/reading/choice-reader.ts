import { t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, type Property, type Reader } from '@mapwright/core/extension';
import { type Choice, isInside, keeperOfUnknownIds } from '../choice/choice.js';
import { idFinder, idProperty, inMembersKind, typedIdProperty } from '../choice/id-property.js';
import { anyId } from '../choice/id-rules.js';
import { parseId } from '../choice/ids.js';
import type { Variant } from '../choice/table.js';
import { knownIds, planVariant, type VariantRule } from '../choice/variant-rule.js';
import { wireOf } from '../choice/wires.js';
import { classOfValue, isSubclass } from '../hierarchy/classes.js';
import { traitOf } from '../traits.js';
import { idName } from '../type-info.js';
import { inWrapper, openerFor } from './openers.js';
import { selectorFor } from './selector.js';
import { unknownIdReader } from './unknown-id-reader.js';

function variantReaders(choice: Choice, planner: Planner): (variant: Variant) => VariantRule<Reader> {
  const { info, table, fallback, resolver } = choice;
  const { literals } = table;
  const open: Property = { ...idProperty(info), type: anyId(() => literals) };
  // An unknown id that is to be kept may be of any kind, whatever the known ones are.
  const anyKnown = keeperOfUnknownIds(choice) ? inMembersKind(open, literals) : typedIdProperty(open, literals);
  return (variant) => {
    const takesAnyId = variant === fallback || resolver !== undefined || variant.ids.length === 0;
    const id = takesAnyId ? anyKnown : typedIdProperty(idProperty(info, variant.literals), variant.literals);
    return planVariant(choice, variant, choice.siteFor(variant), id, (site) => planner.reader(variant.type, site));
  };
}

/** The variant of an update's target, which needs no id of its own to stay what it is. */
function variantOfTarget({ table, declared, info }: Choice, target: object): Variant | undefined {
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
  { table, info, placement, resolver, site }: Choice,
  rules: ReadonlyMap<Variant, VariantRule<Reader>>,
  planner: Planner,
): ((node: unknown, context: Context) => Reader | undefined) | undefined {
  const { input } = site.layout;
  const { caseInsensitive, placeholders } = planner.settings;
  if (!isInside(placement) || resolver || input.textual || caseInsensitive || placeholders) return undefined;
  const find = idFinder(idProperty(info), site, planner);
  const byId = new Map<unknown, Reader | undefined>(
    [...table.byId].flatMap(([id, variant]) =>
      [id, parseId(id) ?? id].map((each) => [each, rules.get(variant)?.rule] as const),
    ),
  );
  return (node, context) => {
    if (!input.isObject(node)) return undefined;
    const { depth } = context;
    const id = find(node, context);
    context.depth = depth;
    return byId.get(id);
  };
}

export function choiceReader(choice: Choice, planner: Planner): Reader {
  const { layout, label, traits } = choice.site;
  const { input } = layout;
  const variantReader = variantReaders(choice, planner);
  const rules = new Map(choice.table.variants.map((variant) => [variant, variantReader(variant)]));
  const unlisted = new WeakMap<Variant, VariantRule<Reader>>();
  const wraps = [...rules.values()].some(({ room }) => room !== 'always');
  const opener = openerFor(choice, wraps, planner);
  const select = selectorFor(choice, opener, rules, planner);
  const keeper = keeperOfUnknownIds(choice);
  const keeping = keeper && unknownIdReader(choice, rules.get(keeper) as VariantRule<Reader>);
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
    const { rule, room } = ruleOf(variant);
    // The key alone says all there is to say of a subtype with no properties.
    if (choice.placement === 'wrapper-object' && room === 'always' && input.isNull(body) && rule.empty) {
      return target ?? rule.empty(context);
    }
    return readBody(rule, body, context, target);
  };

  /** The limits hold for a value that is dropped, as they do for one that is read. */
  const dropped = (node: unknown, context: Context): null => {
    context.attempt(1, () => planner.reader(t.any, { layout, label, traits: {} }).read(node, context));
    return null;
  };

  const bind = (node: unknown, context: Context, owner: unknown, existing?: object): unknown => {
    const opened = opener.open(node, owner, context);
    if (opened === FAILED) return FAILED;
    const current = existing && variantOfTarget(choice, existing);
    const variant = select(opened, node, owner, current, context);
    if (variant === FAILED) return FAILED;
    if (variant === null) return dropped(node, context);
    // A value of another subtype takes the place of the existing one.
    const target = variant === current ? existing : undefined;
    const { rule, room } = ruleOf(variant);
    const { key } = opened;
    // Around an object, an array would let the id differ from the one that the object holds.
    if (key !== undefined && isInside(choice.placement) && room === 'always') {
      return context.mismatch('an object', node, input);
    }
    const read = (body: unknown): unknown =>
      key === undefined
        ? readBody(rule, body, context, target)
        : inWrapper(key, context, () => readWrapped(variant, body, context, target));
    return keeping && variant === keeper ? keeping(opened, target, context, read) : read(opened.body);
  };

  const ruleNamedBy = namedRuleFinder(choice, rules, planner);
  return {
    wire: wireOf(choice, rules),
    read(node, context, owner) {
      const named = ruleNamedBy?.(node, context);
      return named ? named.read(node, context) : bind(node, context, owner);
    },
    update: (target, node, context, owner) => bind(node, context, owner, target),
  };
}
