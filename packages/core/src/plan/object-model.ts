import type { Class, Type } from '@mapwright/annotations';
import type { Planner } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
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
    delegates: [],
    decorated: true,
    autoDetect: false,
    mistakes: [],
    creatorMistakes: [],
  };
}
