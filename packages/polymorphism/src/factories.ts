import { type Class, type Type, t } from '@mapwright/annotations';
import { type Planner, type Property, presentType, propertyFinder, type RuleFactory, type Site } from '@mapwright/core';
import { type Choice, classChoice, idProperty, listChoice } from './choice.js';
import { choiceReader } from './choice-reader.js';
import { choiceWriter } from './choice-writer.js';
import { CARRIER, type ExternalTrait, traitOf } from './traits.js';
import type { TypeInfo } from './type-info.js';

/** The `detail` of the descriptor that `oneOf` makes. */
export interface OneOf {
  /** The id of each of the types that the descriptor is `of`. */
  readonly ids: readonly string[];
  readonly info: TypeInfo;
  readonly factory: RuleFactory;
}

function choiceFor(type: Type, site: Site, planner: Planner): Choice | undefined {
  if (type.kind === 'class') return classChoice(type, site, planner);
  const atSite = traitOf(site.traits, 'polymorphism.info')?.info;
  if (type.kind === 'oneOf') {
    const { ids, info } = type.detail as OneOf;
    return listChoice(
      Object.fromEntries(type.of.map((each, index) => [ids[index], each])),
      atSite ?? info,
      site,
      planner,
    );
  }
  // A property of unknown type can be any of the types that its decorators list.
  const listed = type.kind === 'any' ? traitOf(site.traits, 'polymorphism.subTypes') : undefined;
  return listed && atSite && listChoice(listed.list(), atSite, site, planner);
}

function infoFor(property: Property, planner: Planner): TypeInfo | undefined {
  const type = presentType(property.type ?? t.any);
  if (!['class', 'oneOf', 'any'].includes(type.kind)) return undefined;
  const ofType =
    type.kind === 'class'
      ? traitOf(planner.traitsOf(type.detail as Class), 'polymorphism.info')
      : (type.detail as OneOf | undefined);
  return (traitOf(property.traits, 'polymorphism.info') ?? ofType)?.info;
}

/** Gives a property with an external type id the companion that holds it. */
const expand: RuleFactory['expand'] = (property, { owner, direction }, site, planner) => {
  const info = infoFor(property, planner);
  if (info?.include !== 'external-property' || info.use === 'deduction') return undefined;
  if (property.traits.unwrapped) return undefined;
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
  const companion = { ...idProperty(info, undefined, direction === 'write' ? get : undefined), meta: undefined };
  const find = propertyFinder(
    companion,
    planner.reader(t.string, { layout: site.layout, label: site.label, traits: {} }),
    site,
    planner,
  );
  const external: ExternalTrait = { find, factory: CARRIER };
  return { property: { ...property, traits: { ...property.traits, 'polymorphism.external': external } }, companion };
};

/** A factory for one use of a decorator. All do the same, and differ so that a site can skip each on its own. */
export function createFactory(): RuleFactory {
  return {
    reader(type, site, planner) {
      const choice = choiceFor(type, site, planner);
      return choice && choiceReader(choice, planner);
    },
    writer(type, site, planner) {
      const choice = choiceFor(type, site, planner);
      return choice && choiceWriter(choice, planner);
    },
    expand,
  };
}
