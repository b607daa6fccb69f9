import { type Class, type Traits, t } from '@mapwright/annotations';
import { createModule, type Module } from '@mapwright/core';
import { FAILED, type RuleFactory, restarted, skipping } from '@mapwright/core/extension';
import type { SerializeOptions, Transformer } from './transformer.js';

type IsModel = (type: Class | undefined) => boolean;

/** The name lists that take out of a `toJSON`'s result what class-transformer hides. */
function nameLists(type: Class, transformer: Transformer, { ignoreProperties = [] }: Traits): Traits {
  const members = [...transformer.members(type)];
  const names = (shown: boolean): string[] =>
    members.filter(([member]) => transformer.allows(type, member, 'write', {}) === shown).flat();
  const showsUndecorated = transformer.allows(type, '', 'write', {});
  return {
    ignoreProperties: [...ignoreProperties, { names: names(false) }],
    ...(!showsUndecorated && { includeProperties: { names: names(true) } }),
  };
}

/** Writes the classes that have only class-transformer's decorators, wherever in a value they turn up. */
function unmigratedClasses(transformer: Transformer, isModel: IsModel, options?: SerializeOptions): RuleFactory {
  const factory: RuleFactory = {
    writer(type, site, planner) {
      const own = type.detail as Class;
      if (type.kind !== 'class' || site.host || !transformer.decorates(own) || isModel(own)) return undefined;
      const rest = skipping(site, factory);
      if (!options) {
        if (!('toJSON' in (own.prototype as object))) return undefined;
        return planner.writer(type, {
          ...rest,
          traits: { ...site.traits, ...nameLists(own, transformer, site.traits) },
        });
      }
      const [usual, plain] = [planner.writer(type, rest), planner.writer(t.any, restarted(site))];
      const visitor = transformer.sparing(isModel, options);
      return {
        wire: plain.wire,
        write(value, context) {
          if (!(value instanceof own)) return usual.write(value, context);
          const copy = context.guard('class-transformer', undefined, () =>
            transformer.toPlain(value, options, visitor),
          );
          return copy === FAILED ? FAILED : plain.write(copy, context);
        },
      };
    },
  };
  return factory;
}

/**
 * Closes what class-transformer's decorators close. With `options`, Nest's serializer is at work, and a class that has
 * no decorators of Mapwright's is written as that would write it.
 */
export function hidingModule(transformer: Transformer, isModel: IsModel, options?: SerializeOptions): Module {
  // The other options select among undecorated members, which `@JsonProperty` has done for a model.
  const selection = { groups: options?.groups, version: options?.version };
  return createModule({
    rules: [unmigratedClasses(transformer, isModel, options)],
    modifyProperties(properties, { owner, direction }) {
      if (!transformer.decorates(owner)) return properties;
      return properties.filter(({ member, traits: { access } }) =>
        direction === 'write'
          ? transformer.allows(owner, member, direction, selection)
          : access === 'write-only' || access === 'read-write' || transformer.allows(owner, member, direction, {}),
      );
    },
  });
}
