import type { Anything, Class, Derivation } from '@mapwright/annotations';
import type { RuleFactory, Site } from '../../contract/planner.js';
import type { Writer } from '../../contract/rule.js';
import type { ClassModel } from '../class-model.js';
import { classOf } from '../classes.js';
import { freshFields } from './source-members.js';

/** The class-level trait that carries a `SourceInstances`. */
export const SOURCE_INSTANCES = 'derived.sources';

interface SourceInstances {
  /** The sources, and theirs in turn. */
  readonly origins: readonly Class[];
  /** Whether a field of theirs comes through every derivation on the way. */
  readonly keeps: (field: string) => boolean;
  readonly factory: RuleFactory;
}

/** `value` as an instance of `type`, in which detection finds only the fields that `shows` lets through. */
function viewOf(value: Anything, type: Class, shows: (field: string) => boolean): object {
  // The target is not the value, since a proxy of a frozen object may not differ from it.
  return new Proxy(Object.create(type.prototype as object), {
    get: (_target, key) =>
      key === 'constructor' ? type : typeof value[key] === 'function' ? value[key].bind(value) : value[key],
    has: (_target, key) => key in value,
    ownKeys: () => Object.keys(value).filter((key) => shows(key)),
    getOwnPropertyDescriptor: (_target, key) =>
      Object.hasOwn(value, key) ? { value: value[key], enumerable: true, configurable: true } : undefined,
  });
}

/**
 * Writes an instance of a source as the derived class `type`. One of a source's subclass still hides what that hides.
 * A type id and the detection of fields go by the value itself, so for those it has to pass for one of `type`.
 */
export function sourceInstances(
  sources: readonly (Derivation & { readonly model: ClassModel })[],
  type: Class,
  hasTypeId: boolean,
): SourceInstances {
  const inner = ({ traits }: ClassModel): SourceInstances | undefined => traits[SOURCE_INSTANCES] as SourceInstances;
  const origins = sources.flatMap(({ model }) => [model.type, ...(inner(model)?.origins ?? [])]);
  const keeps = (field: string): boolean =>
    sources.some((source) => source.keeps?.(field) !== false && inner(source.model)?.keeps(field) !== false);

  const factory: RuleFactory = {
    writer(given, site, planner) {
      const rest: Site = { ...site, skip: [...(site.skip ?? []), factory] };
      const usual = planner.writer(given, rest);
      const bySubclass = new WeakMap<Class, Writer>();
      const writerOf = (actual: Class | undefined): Writer => {
        if (!actual || origins.includes(actual)) return usual;
        if (!bySubclass.has(actual)) bySubclass.set(actual, planner.writer(given, { ...rest, actual }));
        return bySubclass.get(actual) as Writer;
      };

      const { autoDetect } = planner.modelOf(type);
      const own = autoDetect ? freshFields(type) : undefined;
      // Of a picked type's instance, a field that was not picked may be a subclass's own.
      const omitsDetected = autoDetect && keeps('');
      const views = new WeakMap<object, object>();
      const viewed = (value: object): object => {
        if (!views.has(value))
          views.set(
            value,
            viewOf(value, type, (field) => own?.has(field) || keeps(field)),
          );
        return views.get(value) as object;
      };
      return {
        get wire() {
          return usual.wire;
        },
        write(value: Anything, context) {
          if (!origins.some((origin) => value instanceof origin)) {
            return usual.write(omitsDetected && value?.constructor === type ? viewed(value) : value, context);
          }
          return writerOf(classOf(value)).write(hasTypeId || autoDetect ? viewed(value) : value, context);
        },
      };
    },
  };
  return { origins, keeps, factory };
}
