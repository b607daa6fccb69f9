import { type Class, type Type, t } from '@mapwright/annotations';
import type { Planner, RuleFactory } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { isSet } from '../../model/built-ins.js';
import { nameOf } from '../../model/classes.js';
import { fillNew, isBuiltInCollection } from '../../model/collections.js';
import { callCreator } from '../../model/creator.js';
import { UNDECLARED } from '../../model/types.js';
import { collectionKind } from '../../plan/class-kinds.js';
import { restarted } from '../../plan/sites.js';
import { convertingReader } from '../custom/codecs.js';

export const kindOfCollection = (type: Type, planner: Planner): 'list' | 'map' | undefined =>
  type.kind === 'class' ? collectionKind(type, planner.modelOf(type.detail as Class)) : undefined;

/** The `t.array`, `t.set` or `t.map` that has the contents of a collection class. */
export function contentsType(type: Type, planner: Planner): Type | undefined {
  const kind = kindOfCollection(type, planner);
  if (!kind) return undefined;
  const [first = UNDECLARED, second = UNDECLARED] = type.of;
  if (kind === 'map') return t.map(type.of.length > 0 ? first : t.any, second);
  return isSet(Object.create((type.detail as Class<object>).prototype)) ? t.set(first) : t.array(first);
}

/** A new instance of a collection class, with the contents of an array, a `Set` or a `Map`. */
export function makeCollection(type: Class, contents: Iterable<unknown>): object {
  return fillNew(callCreator(type, {}, []) as object, contents);
}

/** Subclasses of `Array`, `Set` and `Map`, and other libraries' collections, declared as `t.generic(Tags, String)`. */
export const collectionClasses: RuleFactory = {
  reader(type, site, planner): Reader | undefined {
    const contents = contentsType(type, planner);
    if (!contents) return undefined;
    const own = type.detail as Class;
    if (type.of.length !== contents.of.length) {
      const example = contents.kind === 'map' ? 'Key, Value' : 'Item';
      planner.report(site, `${nameOf(own)} does not say what it holds; use t.generic(${nameOf(own)}, ${example})`);
    }
    const inner = planner.reader(contents, restarted(site));
    const make = (given: unknown): object => makeCollection(own, given as Iterable<unknown>);
    const reader = convertingReader(inner, `making a ${nameOf(own)}`, make);
    return {
      ...reader,
      empty: () => make([]),
      update(target, node, context, owner) {
        const value = inner.update?.(target, node, context, owner);
        if (value === target || value === FAILED) return value;
        return context.whenReady([value], ([ready]) =>
          isBuiltInCollection(ready) ? context.guard('the collection', node, () => make(ready)) : ready,
        );
      },
    };
  },

  writer(type, site, planner) {
    const contents = contentsType(type, planner);
    if (!contents) return undefined;
    const inner = planner.writer(contents, restarted(site));
    return { wire: inner.wire, type: inner.type, write: (value, context) => inner.write(value, context) };
  },
};
