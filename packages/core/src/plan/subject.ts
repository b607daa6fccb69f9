import { type Class, type Type, type TypeLike, t } from '@mapwright/annotations';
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
    autoDetect: false,
    mistakes: [],
    creatorMistakes: [],
  };
}

const samples = new WeakMap<ClassModel, { readonly instance?: object; readonly error?: unknown }>();

/** A fresh instance, made once, to learn initial values from. A class with a creator or a builder has none. */
export function sampleOf(model: ClassModel): { readonly instance?: object; readonly error?: unknown } {
  if (model.creator || model.traits.builder) return {};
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
  if (Array.isArray(value)) return t.array(t.any);
  if (isSet(value)) return t.set(t.any);
  if (isMap(value)) return t.map(t.string, t.any);
  return isDate(value) ? t.date : isBytes(value) ? t.bytes : (classOf(value) ?? t.any);
}

export const isData = (value: unknown): boolean => typeof value !== 'function' && typeof value !== 'symbol';

/** The fields of an object that hold data, each with its value. */
export function dataFields(instance: object): Map<string, unknown> {
  return new Map(Object.entries(instance).filter(([, value]) => isData(value)));
}
