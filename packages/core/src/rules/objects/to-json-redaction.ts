import { classOf, getData, setOwn } from '../../model/classes.js';
import { dataFields, hasToJson } from '../../model/classification.js';
import { isListLike, isMapLike } from '../../model/collections.js';

// A `toJSON` may make plain copies of the instances that it holds, which have lost their decorators. Going through its
// result beside the object that it was made from finds the instance behind each copy.

/** What a decorated class keeps from being written. */
export interface Hiding {
  /** Whether it hides the member `key`. An undeclared member is hidden only in a `whole` copy, not in a selection. */
  hides(key: string, whole: boolean): boolean;
  /** Whether a filter or a serializer has a say, which only writing the instance itself can ask. */
  readonly byCode: boolean;
}
/** The test for an instance of a decorated class, and `undefined` for any other object. */
export type HidingOf = (value: object) => Hiding | undefined;

type Copy = Record<string, unknown>;

const MAX_DEPTH = 100;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isCopy = (value: unknown): value is Copy => isObject(value) && !Array.isArray(value) && !classOf(value);

function firstItems(list: Iterable<unknown>, count: number): unknown[] {
  const items: unknown[] = [];
  for (const item of list) if (items.push(item) >= count) break;
  return items;
}

/** Whether a copy was meant to be all of an instance, rather than a selection from it. */
const isWhole = (copy: Copy, instance: object): boolean =>
  hasToJson(instance) || [...dataFields(instance)].every(([key, value]) => value === undefined || key in copy);

/** Whether a copy is all of an instance and no more, so that the instance can stand in its place. */
const isFaithful = (copy: Copy, instance: object): boolean =>
  hasToJson(instance) ||
  (isWhole(copy, instance) &&
    Object.entries(copy).every(
      ([key, value]) => key in instance && (isObject(value) || Object.is(value, getData(instance, key))),
    ));

/** Whether a copy has the value of an instance's member, as far as that can be told of objects. */
function hasMember(copy: Copy, key: string, instance: object): boolean {
  const value = getData(instance, key);
  return isObject(value) ? copy[key] !== undefined : value !== undefined && copy[key] === value;
}

function redactList(made: unknown[], source: Iterable<unknown>, hidingOf: HidingOf, depth: number): unknown[] {
  if (depth > 0 && !made.some(isObject)) return made;
  // A relation that is not loaded says so here, where its toJSON has given an empty list.
  const items = firstItems(source, made.length + 1);
  if (items.length !== made.length) {
    const decorated = items.filter((item): item is object => isObject(item) && hidingOf(item) !== undefined);
    const samples = [...new Map(decorated.map((item) => [classOf(item), item])).values()];
    return made.map((each) => samples.reduce((left, item) => redact(left, item, hidingOf, depth + 1), each));
  }
  return made.map((each, index) => {
    const item = items[index];
    const restored = depth === 0 && isCopy(each) && isObject(item) && hidingOf(item) && isFaithful(each, item);
    return restored ? item : redact(each, item, hidingOf, depth + 1);
  });
}

function redactCopy(made: Copy, source: object, hidingOf: HidingOf, depth: number): object {
  const hiding = hidingOf(source);
  const whole = hiding !== undefined && isWhole(made, source);
  if (hiding?.byCode && whole && depth > 0) return source;
  // A wrapper, such as an ORM's reference, gives a copy of the instance that it holds.
  const wrapped = hiding
    ? []
    : [...dataFields(source)].flatMap(([key, value]) =>
        isObject(value) && !(key in made) && hidingOf(value) ? [value] : [],
      );
  const mended: Copy = {};
  for (const [key, value] of Object.entries(made)) {
    const holder = wrapped.find((instance) => hasMember(made, key, instance));
    // What the outermost object hides is left to the rule that writes the result.
    const all = holder ? isWhole(made, holder) : whole;
    if (holder && all && hidingOf(holder)?.byCode) return holder;
    if (holder ? hidingOf(holder)?.hides(key, all) : depth > 0 && key in source && hiding?.hides(key, all)) continue;
    const original = !isObject(value)
      ? undefined
      : isMapLike(source)
        ? source.get(key)
        : getData(holder ?? source, key);
    setOwn(mended, key, redact(value, original, hidingOf, depth + 1));
  }
  return mended;
}

function redact(made: unknown, source: unknown, hidingOf: HidingOf, depth: number): unknown {
  if (!isObject(source) || made === source || depth > MAX_DEPTH) return made;
  if (Array.isArray(made) && isMapLike(source)) {
    // A map is copied as its entries or as its values.
    const entries = [...source];
    return redactList(made, made.every(Array.isArray) ? entries : entries.map(([, value]) => value), hidingOf, depth);
  }
  if (Array.isArray(made)) return isListLike(source) ? redactList(made, source, hidingOf, depth) : made;
  return isCopy(made) ? redactCopy(made, source, hidingOf, depth) : made;
}

/**
 * What `source.toJSON()` has `made`, less what the instances behind it hide. The items of a collection are put back in
 * place of their copies, to be written by their own plans.
 */
export function redactToJson(made: unknown, source: object, hidingOf: HidingOf): unknown {
  return redact(made, source, hidingOf, 0);
}
