import { type Class, t } from '@mapwright/annotations';
import { type Planner, type Property, presentType, type RuleFactory } from '@mapwright/core';
import { levelsOf } from '../hierarchy/levels.js';
import { CARRIER, type ExternalTrait, traitOf } from '../traits.js';
import type { TypeInfo } from '../type-info.js';
import { idFinder, idProperty } from './id-property.js';
import type { OneOf } from './list-choice.js';

/** The outermost type info of a property that holds one polymorphic value. */
function infoFor({ type = t.any, traits }: Property, planner: Planner): TypeInfo | undefined {
  const { kind, detail } = presentType(type);
  const own = traitOf(traits, 'polymorphism.info')?.info;
  if (kind === 'class') return own ?? levelsOf(detail as Class, planner)[0]?.info;
  if (kind === 'oneOf') return own ?? (detail as OneOf).info;
  return kind === 'any' ? own : undefined;
}

/** Gives a property with an external type id the companion that holds it. */
export const addExternalId: RuleFactory['expand'] = (property, { owner, direction }, site, planner) => {
  const info = infoFor(property, planner);
  if (info?.include !== 'external-property' || info.use === 'deduction' || property.traits.unwrapped) return undefined;
  if (property.traits.path || planner.traitsOf(owner).format?.shape === 'array') {
    planner.report(
      { label: `${owner.name}.${property.member}` },
      "an external type id needs a name beside the property's own, which @JsonPath and the shape 'array' leave no room for; use include: 'property'",
    );
  }
  const get: Property['get'] = (instance, context) => {
    const value = property.get?.(instance, context);
    return value === undefined || value === null ? undefined : external.idOf?.(value, context);
  };
  // It is an ordinary property of the owner's, which a format places as it does the others.
  const companion: Property = { ...idProperty(info), meta: undefined, get: direction === 'write' ? get : undefined };
  const external: ExternalTrait = { find: idFinder(companion, site, planner), factory: CARRIER };
  return { property: { ...property, traits: { ...property.traits, 'polymorphism.external': external } }, companion };
};
