import type { BuilderOptions } from '@mapwright/annotations';
import type { Planner } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { dataFields } from '../model/classification.js';
import { callCreator } from '../model/creator.js';
import { sampleOf } from './sample-instance.js';

/** The members that a builder has a method of one parameter for. */
function builderMembers({ builder, prefix = '', build = 'build' }: BuilderOptions): string[] {
  const names: string[] = [];
  for (let holder = builder(); holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const takesOne = typeof value === 'function' && value.length === 1 && key !== 'constructor' && key !== build;
      if (takesOne && key.startsWith(prefix)) names.push(key.slice(prefix.length));
    }
  }
  return prefix ? names.map((name) => name.charAt(0).toLowerCase() + name.slice(1)) : names;
}

/** The fields that input may give an auto-detected class, with their initial values: those of a fresh instance. */
export function detectFields(model: ClassModel, planner: Planner): Map<string, unknown> {
  const { autoDetect, creator, traits, type } = model;
  if (!autoDetect) return new Map();
  if (traits.builder) return new Map(builderMembers(traits.builder).map((name) => [name, undefined]));
  const refuse = (error: unknown, fix: string): void =>
    planner.report(
      { label: model.name },
      `its fields cannot be detected, since making a fresh instance threw ${error}; ${fix}`,
    );
  if (creator || model.delegates.length > 0) {
    try {
      return dataFields(
        (creator?.args === 'object' ? callCreator(type, creator, [{}]) : callCreator(type, {}, [])) as object,
      );
    } catch (error) {
      // Listed arguments are bound without an instance to show them.
      if (creator?.args === 'object') refuse(error, 'give its members @JsonProperty');
      return new Map();
    }
  }
  const { instance, error } = sampleOf(model);
  if (error !== undefined) refuse(error, 'name its arguments with @JsonCreator, or bind it by t.codec');
  const fields = instance ? dataFields(instance) : new Map();
  // An error's message is no enumerable field, yet it is the most of what an error says.
  return instance instanceof Error ? new Map([['message', instance.message], ...fields]) : fields;
}
