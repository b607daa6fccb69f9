import type { Class } from '@mapwright/annotations';
import type { RuleFactory } from '../../contract/planner.js';

/** Puts a class's `caseInsensitive` into its site, where the rules around its own see it, as that of a type id must. */
export const classCaseInsensitivity: RuleFactory = {
  reader(type, site, planner) {
    if (type.kind !== 'class' || site.traits.caseInsensitive !== undefined) return undefined;
    const { caseInsensitive } = planner.traitsOf(type.detail as Class);
    return caseInsensitive === undefined
      ? undefined
      : planner.reader(type, { ...site, traits: { ...site.traits, caseInsensitive } });
  },
};
