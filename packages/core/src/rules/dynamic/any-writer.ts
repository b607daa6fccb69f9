import { type Type, type TypeLike, t } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Planner, Site } from '../../contract/planner.js';
import { FAILED, PICK, type Writer } from '../../contract/rule.js';
import { isLeaf } from '../../formats/tree/tree-input.js';
import { isDate, isMap, isPromise, isSet } from '../../model/built-ins.js';
import { classOf } from '../../model/classes.js';
import { hasToJson, kindOfValue } from '../../model/classification.js';
import { isIterable, isOneShot } from '../../model/collections.js';
import { ExactNumber, toJsonNumber } from '../../model/exact-number.js';
import { refuseOpaque } from './opaque.js';
import { isPassthrough } from './passthrough.js';

/** A part of a serializer's result that goes back to the mapper's own rules. */
export class Delegation {
  constructor(readonly write: (context: Context) => unknown) {}
}

const BOXES: readonly unknown[] = [String, Number, Boolean];

const BY_KIND: Readonly<Record<string, TypeLike>> = {
  string: t.string,
  number: t.float,
  boolean: t.boolean,
  bigint: t.bigint,
};

/** Writes each value by the rule of its own type. */
export function anyWriter(type: Type, site: Site, planner: Planner): Writer {
  const output = planner.output(site.layout);
  const inner: Site = { ...site, skip: undefined, declared: undefined };
  const [list, map, record] = [t.array(type), t.map(t.any, type), t.record(type)];
  const writers = new WeakMap<object, Writer>();

  const writerOf = (found: TypeLike): Writer => {
    if (!writers.has(found)) writers.set(found, planner.writer(found, inner));
    return writers.get(found) as Writer;
  };
  const writeAs = (found: TypeLike, value: unknown, context: Context): unknown => writerOf(found).write(value, context);

  /** The rule for a list, a map, an instance or a plain object, unless the value needs more than that. */
  const pick = (value: unknown): Writer | undefined => {
    if (typeof value !== 'object' || value === null) return undefined;
    if (Array.isArray(value) || isSet(value)) return writerOf(list);
    if (isMap(value)) return writerOf(map);
    if (value instanceof Delegation || isLeaf(value) || isPromise(value)) return undefined;
    const own = classOf(value);
    if (!own) {
      if (hasToJson(value) || isOneShot(value)) return undefined;
      const kind = isIterable(value) ? kindOfValue(value) : undefined;
      return writerOf(kind === 'list' ? list : kind === 'map' ? map : record);
    }
    return BOXES.includes(own) || planner.traitsOf(own).ignoreType ? undefined : writerOf(own);
  };

  const writeObject = (value: object, context: Context, converted: boolean): unknown => {
    const picked = pick(value);
    if (picked) return picked.write(value, context);
    if (value instanceof Delegation) return value.write(context);
    if (value instanceof ExactNumber) {
      return toJsonNumber(value.text) ? output.decimal(value.text) : writeAs(t.float, Number(value), context);
    }
    if (isLeaf(value)) return writeAs(isDate(value) ? t.date : value instanceof URL ? t.url : t.bytes, value, context);
    if (isPromise(value)) return refuseOpaque(value, context);
    const own = classOf(value);
    if (own) return BOXES.includes(own) ? write(value.valueOf(), context) : undefined;
    if (!hasToJson(value)) return refuseOpaque(value, context);
    if (converted) return writeAs(record, value, context);
    const result = context.guard('toJSON', undefined, () => value.toJSON());
    return result === FAILED ? FAILED : write(result, context, true);
  };

  const write = (value: unknown, context: Context, converted = false): unknown => {
    if (typeof value === 'object' && value !== null && !(isLeaf(value) && context.modes.mask?.partial)) {
      return writeObject(value, context, converted);
    }
    // As in JSON.stringify, functions and symbols are no data. Nor does a path of `only` select a scalar that it runs
    // past.
    const found = BY_KIND[typeof value];
    if (context.modes.mask?.partial || (!found && value !== null)) return undefined;
    return found ? writeAs(found, value, context) : output.null();
  };

  return {
    wire: { kind: 'any' },
    shortcut: isPassthrough(site, planner) && !site.layout.rules ? { kind: 'any' } : undefined,
    [PICK]: pick,
    write: (value, context) => write(value, context),
  };
}
