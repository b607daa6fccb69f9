import type { Type } from '@mapwright/annotations';
import type { Planner, RuleFactory, Site } from '@mapwright/core/extension';
import { planClassHierarchy } from './plan/class-hierarchy.js';
import { addExternalId } from './plan/external-id.js';
import { planListedTypes, untaggedUnion } from './plan/listed-types.js';
import type { PolymorphicType } from './plan/polymorphic-type.js';
import { polymorphicReader } from './read/polymorphic-reader.js';
import { polymorphicWriter } from './write/polymorphic-writer.js';

function polymorphicTypeOf(type: Type, site: Site, planner: Planner): PolymorphicType | undefined {
  return type.kind === 'class' ? planClassHierarchy(type, site, planner) : planListedTypes(type, site, planner);
}

/**
 * Makes the rule factory for one use of a decorator. All behave alike; each has its own identity so that a site can
 * skip it alone.
 */
export function createFactory(): RuleFactory {
  return {
    reader(type, site, planner) {
      const polymorphic = polymorphicTypeOf(type, site, planner);
      if (polymorphic) return polymorphicReader(polymorphic, planner);
      const union = untaggedUnion(type, site);
      return union && planner.reader(union, site);
    },
    writer(type, site, planner) {
      const polymorphic = polymorphicTypeOf(type, site, planner);
      if (polymorphic) return polymorphicWriter(polymorphic, planner);
      const union = untaggedUnion(type, site);
      return union && planner.writer(union, site);
    },
    expand: addExternalId,
  };
}
