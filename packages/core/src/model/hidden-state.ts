import { type Class, lineageOf } from '@mapwright/annotations';
import { isPromise } from './built-ins.js';
import { classOf } from './classes.js';

const SEALED: readonly Class[] = [RegExp, WeakMap, WeakSet, ArrayBuffer, Blob];

/** Whether an object is of a built-in class whose contents no field shows, whatever fields are added to it. */
export function isSealed(value: object): boolean {
  return SEALED.some((type) => value instanceof type) || ArrayBuffer.isView(value) || isPromise(value);
}

/** The use of a `#private` member, as written or as compilers spell it for older engines. */
const PRIVATE_USE = /this\.#[\p{L}$_]|(?<!static\s*)[{;\s]#[\p{L}$_][\p{L}\w$]*\s*[;=}]|private_?(Field|Add)/iu;

const SETS_FIELDS = /assign\(\s*this\b|\bthis(\.[\w$]+|\[[^\]]+\])\s*=[^=]/;

/** Whether a getter needs more than the fields of `instance` to give what it gives. */
function hasPrivateGetter(instance: object, type: Class): boolean {
  const copy = Object.create(Object.getPrototypeOf(instance), Object.getOwnPropertyDescriptors(instance));
  const outcome = (get: () => unknown, owner: object): unknown => {
    try {
      const value = get.call(owner);
      return Object(value) === value ? typeof value : value;
    } catch {
      return outcome;
    }
  };
  return Object.values(Object.getOwnPropertyDescriptors(type.prototype)).some(
    ({ get }) => get && !Object.is(outcome(get, instance), outcome(get, copy)),
  );
}

const known = new WeakMap<Class, boolean>();

/** Whether the class of an instance keeps state in `#private` members, in a `WeakMap` or inside the engine. */
export function hasPrivateState(instance: object): boolean {
  const type = classOf(instance);
  if (!type) return false;
  if (!known.has(type)) {
    const keepsPrivate = (each: Class): boolean => {
      const source = Function.prototype.toString.call(each);
      const native = source.length < 100 && source.includes('[native code]');
      return native || PRIVATE_USE.test(source) || hasPrivateGetter(instance, each);
    };
    known.set(type, lineageOf(type).some(keepsPrivate));
  }
  return known.get(type) as boolean;
}

/**
 * For an instance with no enumerable data: whether it has state all the same, unlike one of a class that only marks a
 * case. What its constructor was given must have gone somewhere: into a closure, unless it sets fields from it.
 */
export function hasHiddenState(instance: object): boolean {
  const hasOwnData = Reflect.ownKeys(instance).some(
    (key) => typeof Object.getOwnPropertyDescriptor(instance, key)?.value !== 'function',
  );
  if (hasOwnData || hasPrivateState(instance)) return true;
  const type = classOf(instance);
  if (!type?.length) return false;
  const setsFields = lineageOf(type).some((each) => SETS_FIELDS.test(Function.prototype.toString.call(each)));
  return !setsFields || Reflect.ownKeys(instance).length > 0;
}
