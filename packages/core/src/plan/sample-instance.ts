import type { ClassModel } from '../model/class-model.js';
import { callCreator } from '../model/creator.js';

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
