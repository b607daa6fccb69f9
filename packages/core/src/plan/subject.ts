import { type Class, lineageOf, type Type, type TypeLike, t } from '@mapwright/annotations';
import type { Planner } from '../contract/planner.js';
import { isBytes, isDate, isMap, isSet } from '../model/built-ins.js';
import type { ClassModel } from '../model/class-model.js';
import { classOf } from '../model/classes.js';
import { callCreator } from '../model/creator.js';
import { fieldMember } from '../model/members.js';

/** The model of a class, or of a `t.object` as if it were one. `label` stands for the name that the latter lacks. */
export function modelFor(type: Type, label: string, planner: Planner): ClassModel {
  if (type.kind === 'class') return planner.modelOf(type.detail as Class);
  const members = (type.detail as string[]).map((key, index) =>
    fieldMember(key, { role: 'property', type: type.of[index] }),
  );
  return {
    type: Object,
    name: label,
    traits: {},
    levels: [],
    members,
    statics: [],
    delegates: [],
    decorated: true,
    autoDetect: false,
    mistakes: [],
    creatorMistakes: [],
  };
}

const samples = new WeakMap<ClassModel, { readonly instance?: object; readonly error?: unknown }>();

/** A fresh instance, made once, to learn initial values from. A class with a creator or a builder has none. */
export function sampleOf(model: ClassModel): { readonly instance?: object; readonly error?: unknown } {
  if (model.creator || model.delegates.length > 0 || model.traits.builder) return {};
  if (!samples.has(model)) {
    try {
      samples.set(model, { instance: callCreator(model.type, {}, []) as object });
    } catch (error) {
      samples.set(model, { error });
    }
  }
  return samples.get(model) ?? {};
}

/** The type of an auto-detected field. */
export function typeOfValue(value: unknown): TypeLike {
  if (value === null || value === undefined) return t.any;
  if (typeof value !== 'object') return Object(value).constructor;
  const type = classOf(value);
  // The built-in classes of every realm stand directly below Object, but for Uint8Array.
  const isSubclass = type !== undefined && lineageOf(type).length > (isBytes(value) ? 2 : 1);
  if (isMap(value)) return isSubclass ? t.generic(type, t.string, t.any) : t.map(t.string, t.any);
  if (Array.isArray(value) || isSet(value)) {
    return isSubclass ? t.generic(type, t.any) : isSet(value) ? t.set(t.any) : t.array(t.any);
  }
  if (isSubclass) return type;
  return isDate(value) ? t.date : isBytes(value) ? t.bytes : (type ?? t.any);
}
