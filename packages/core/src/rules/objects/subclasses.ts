import type { Class, Type } from '@mapwright/annotations';
import type { RuleFactory, Site } from '../../contract/planner.js';
import { PICK, type Reader, type Writer } from '../../contract/rule.js';
import { classOf } from '../../model/classes.js';
import { skipping } from '../../plan/sites.js';

/** Picks `own` for the declared class and whatever stands in for it, and for a subclass the rule that `make` plans. */
function byClass<R>(declared: Class, own: R, make: (subclass: Class) => R): (value: unknown) => R {
  const rules = new WeakMap<Class, R>();
  return (value) => {
    if (!(value instanceof declared) || (value as object).constructor === declared) return own;
    const found = classOf(value as object) ?? declared;
    if (!rules.has(found)) rules.set(found, found === declared ? own : make(found));
    return rules.get(found) as R;
  };
}

const asClass = (type: Type, subclass: Class): Type => ({ ...type, detail: subclass });

/** An instance is written, and updated, as its own class, unless the site asks for the declared one. */
export const subclasses: RuleFactory = {
  reader(type, site, planner): Reader | undefined {
    if (type.kind !== 'class') return undefined;
    const rest: Site = skipping(site, subclasses);
    const own = planner.reader(type, rest);
    const pick = byClass(type.detail as Class, own, (subclass) =>
      site.declared
        ? planner.reader(type, { ...rest, actual: subclass })
        : planner.reader(asClass(type, subclass), rest),
    );
    return {
      wire: own.wire,
      type: own.type,
      custom: own.custom,
      empty: own.empty,
      shortcut: { kind: 'class', type: type.detail as Class, of: own },
      read: (node, context, owner) => own.read(node, context, owner),
      update(target, node, context, owner) {
        const reader = pick(target);
        return reader.update ? reader.update(target, node, context, owner) : own.read(node, context, owner);
      },
    };
  },

  writer(type, site, planner): Writer | undefined {
    if (type.kind !== 'class') return undefined;
    const rest: Site = skipping(site, subclasses);
    const own = planner.writer(type, rest);
    const pick = byClass(type.detail as Class, own, (subclass) => {
      if (planner.traitsOf(subclass).ignoreType && !planner.traitsOf(type.detail as Class).ignoreType) {
        return { wire: own.wire, write: () => undefined };
      }
      return site.declared
        ? planner.writer(type, { ...rest, actual: subclass })
        : planner.writer(asClass(type, subclass), rest);
    });
    return {
      wire: own.wire,
      type: own.type,
      shortcut: { kind: 'class', type: type.detail as Class, of: own },
      [PICK]: pick,
      write: (value, context) => pick(value).write(value, context),
    };
  },
};
