import type { Type } from '@mapwright/annotations';
import type { Planner, RuleFactory, Site } from '@mapwright/core/extension';
import type { Choice } from './choice/choice.js';
import { classChoice } from './choice/class-choice.js';
import { addExternalId } from './choice/external-id.js';
import { listChoice, untaggedUnion } from './choice/list-choice.js';
import { choiceReader } from './reading/choice-reader.js';
import { choiceWriter } from './writing/choice-writer.js';

function choiceFor(type: Type, site: Site, planner: Planner): Choice | undefined {
  return type.kind === 'class' ? classChoice(type, site, planner) : listChoice(type, site, planner);
}

/** A factory for one use of a decorator. All do the same, and differ so that a site can skip each on its own. */
export function createFactory(): RuleFactory {
  return {
    reader(type, site, planner) {
      const choice = choiceFor(type, site, planner);
      if (choice) return choiceReader(choice, planner);
      const union = untaggedUnion(type, site);
      return union && planner.reader(union, site);
    },
    writer(type, site, planner) {
      const choice = choiceFor(type, site, planner);
      if (choice) return choiceWriter(choice, planner);
      const union = untaggedUnion(type, site);
      return union && planner.writer(union, site);
    },
    expand: addExternalId,
  };
}
