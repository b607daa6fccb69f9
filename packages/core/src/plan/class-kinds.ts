import type { Class, Type } from '@mapwright/annotations';
import { isBytes, isDate, isUrl } from '../model/built-ins.js';
import type { ClassModel } from '../model/class-model.js';
import { classOf } from '../model/classes.js';
import { dataFields, hasToJson, kindOfInstance, type ValueKind } from '../model/classification.js';
import { canGrow, isBuiltInCollection, isIterable, isMapLike } from '../model/collections.js';
import { isSealed } from '../model/hidden-state.js';
import { sampleOf } from './sample-instance.js';

/** Whether decorators say which members of a class are bound, or how its instances are made. */
export function isDescribed({ members, traits, creator, delegates }: ClassModel): boolean {
  return (
    members.some(({ traits: { role, value, anyGetter, anySetter } }) => role || value || anyGetter || anySetter) ||
    traits.autoDetect !== undefined ||
    Boolean(creator ?? delegates[0] ?? traits.builder)
  );
}

/** An object for `instanceof` and for looking at methods, which no constructor has seen. */
const blankOf = (type: Class): object => Object.create(type.prototype as object);

export const extendsBuiltInCollection = (type: Class): boolean =>
  Object.prototype.isPrototypeOf.call(Array.prototype, type.prototype as object) || isBuiltInCollection(blankOf(type));

/** Whether a class is a list or a map: one that extends a built-in one, or is declared with the types that it holds. */
export function collectionKind({ of }: Pick<Type, 'of'>, model: ClassModel): 'list' | 'map' | undefined {
  const blank = blankOf(model.type);
  const holds = extendsBuiltInCollection(model.type) || (of.length > 0 && isIterable(blank) && canGrow(blank));
  return !holds || isDescribed(model) ? undefined : isMapLike(blank) ? 'map' : 'list';
}

/** The built-in scalar class that a class extends, as `Buffer` does. */
export function scalarParent(model: ClassModel): Class | undefined {
  const blank = blankOf(model.type);
  const parent = isBytes(blank) ? Uint8Array : isDate(blank) ? Date : isUrl(blank) ? URL : undefined;
  return parent && !isDescribed(model) ? parent : undefined;
}

/** What a class is on reading. Only `'properties'` can be read by setting its fields. */
export function kindOfClass(model: ClassModel): ValueKind {
  const { type } = model;
  if (isDescribed(model)) return 'properties';
  if (scalarParent(model)) return 'scalar';
  const collection = collectionKind({ of: [] }, model);
  if (collection) return collection;
  if (isSealed(blankOf(type))) return 'opaque';
  // An author who has decorated a class knows which of its members are bound.
  if (model.decorated || type.prototype instanceof Error || type === Error) return 'properties';
  const { instance } = sampleOf(model);
  if (!instance) return hasToJson(blankOf(type)) ? 'opaque' : 'properties';
  const kind = classOf(instance) ? kindOfInstance(instance) : 'properties';
  const fields = [...dataFields(instance).values()];
  // It has fields only where its constructor is given them, so input would set none.
  if (kind === 'properties' && fields.length === 0 && type.length > 0) return 'opaque';
  // A class that is written as one scalar may still be read by fields that its constructor leaves to the caller.
  const takesFields = fields.length > 0 && (type.length === 0 || fields.includes(undefined));
  return (kind === 'scalar' || kind === 'opaque') && takesFields && !isDocument(instance) ? 'properties' : kind;
}

/** Whether accessors stand in front of the fields, as in a Mongoose document. */
function isDocument(instance: object): boolean {
  const accessors = Object.values(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(instance)));
  return accessors.some(({ get, set }) => get && set);
}
