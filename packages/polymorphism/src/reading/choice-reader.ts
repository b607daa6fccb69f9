import { type Context, FAILED, type Planner, type Reader } from '@mapwright/core';
import { type Choice, isInside } from '../choice/choice.js';
import { idFinder, idProperty } from '../choice/id-property.js';
import type { Variant } from '../choice/table.js';
import { planVariant, type VariantRule } from '../choice/variant-rule.js';
import { wireOf } from '../choice/wires.js';
import { classOfValue, isSubclass } from '../hierarchy/classes.js';
import { idName } from '../type-info.js';
import { inWrapper, type Opened, openerFor } from './openers.js';
import { selectorFor } from './selector.js';

function variantReader(choice: Choice, variant: Variant, planner: Planner): VariantRule<Reader> {
  const takesAnyId = variant === choice.fallback || choice.resolver !== undefined || variant.ids.length === 0;
  const id = idProperty(choice.info, takesAnyId ? undefined : variant.ids);
  return planVariant(choice, variant, choice.siteFor(variant), id, (site) => planner.reader(variant.type, site));
}

/** The variant of an update's target, which needs no id of its own to stay what it is. */
function variantOfTarget({ table, declared, info }: Choice, target: object): Variant | undefined {
  const type = classOfValue(target);
  if (!type) return table.namedBy(target, idName(info));
  return table.nearest(target) ?? (declared && isSubclass(type, declared.class) ? declared.variantOf(type) : undefined);
}

/** Most input is an object that holds a known id as a string, and needs no more than this look-up. */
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
    [...table.byId].map(([id, variant]) => [id, rules.get(variant)?.rule]),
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
  const { input } = choice.site.layout;
  const rules = new Map(choice.table.variants.map((variant) => [variant, variantReader(choice, variant, planner)]));
  const unlisted = new WeakMap<Variant, VariantRule<Reader>>();
  const wraps = [...rules.values()].some(({ room }) => room !== 'always');
  const opener = openerFor(choice, wraps, planner);
  const select = selectorFor(choice, opener, rules, planner);

  const ruleOf = (variant: Variant): VariantRule<Reader> => {
    const rule = rules.get(variant) ?? unlisted.get(variant) ?? variantReader(choice, variant, planner);
    if (variant.ids.length === 0) unlisted.set(variant, rule);
    return rule;
  };

  const readBody = (rule: Reader, body: unknown, context: Context, target: object | undefined): unknown =>
    target && rule.update ? rule.update(target, body, context) : rule.read(body, context);

  const readWrapped = (variant: Variant, { body }: Opened, context: Context, target: object | undefined): unknown => {
    const { rule, room } = ruleOf(variant);
    // The key alone says all there is to say of a subtype with no properties.
    if (choice.placement === 'wrapper-object' && room === 'always' && input.isNull(body) && rule.empty) {
      return target ?? rule.empty(context);
    }
    return readBody(rule, body, context, target);
  };

  const bind = (node: unknown, context: Context, owner: unknown, existing?: object): unknown => {
    const opened = opener.open(node, owner, context);
    if (opened === FAILED) return FAILED;
    const current = existing && variantOfTarget(choice, existing);
    const variant = select(opened, node, owner, current, context);
    if (variant === FAILED) return FAILED;
    // A value of another subtype takes the place of the existing one.
    const target = variant === current ? existing : undefined;
    const { rule, room } = ruleOf(variant);
    if (opened.key === undefined) return readBody(rule, opened.body, context, target);
    // Around an object, an array would let the id differ from the one that the object holds.
    if (isInside(choice.placement) && room === 'always') return context.mismatch('an object', node, input);
    return inWrapper(opened.key, context, () => readWrapped(variant, opened, context, target));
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
