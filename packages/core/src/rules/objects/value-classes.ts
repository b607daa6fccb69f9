import type { Class, Type, TypeLike } from '@mapwright/annotations';
import type { Direction, Planner, RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import type { ClassModel } from '../../model/class-model.js';
import { callCreator, delegateOf } from '../../model/creator.js';
import { callMember, type Member } from '../../model/members.js';
import { applyArguments, UNDECLARED } from '../../model/types.js';
import { nameLists } from '../../plan/access.js';
import { restarted, skipping } from '../../plan/sites.js';
import { isScalar } from '../../plan/wires.js';
import { convertingReader, convertingWriter } from '../custom/codecs.js';
import { acceptingInstances } from '../custom/instances-as-input.js';
import { misfit } from '../misfit.js';
import { afterRead } from './after-read.js';
import { checkCreated } from './creation.js';
import { chooseCreator, type Delegate } from './creator-choice.js';

function valueMember(model: ClassModel, direction: Direction, planner: Planner): Member | undefined {
  const [member, other] = model.members.filter(({ traits }) => traits.value);
  if (!member) return undefined;
  const label = `${model.name}.${member.name}`;
  if (other) {
    planner.report({ label }, `both it and ${other.name} have @JsonValue; switch one off with @JsonValue(false)`);
  }
  const { ignore, views, access, inject } = member.traits;
  const lists = nameLists(model.levels, [], direction, planner);
  const closed =
    direction === 'write'
      ? access === 'write-only'
      : !model.creator && model.delegates.length === 0 && (access === 'read-only' || inject !== undefined);
  if (ignore || views || closed || lists.ignores([member.name])) {
    planner.report(
      { label },
      'the @JsonValue member is all that is bound, so it cannot be hidden; hide the properties that hold the class, or use @JsonValue(false)',
    );
  }
  return member;
}

export function siteInside(site: Site, model: ClassModel, member?: Member): Site {
  const { format = site.traits.format, coercion = site.traits.coercion } = { ...model.traits, ...member?.traits };
  return { ...restarted(site), label: model.name, declared: undefined, traits: { ...site.traits, format, coercion } };
}

const modelOf = (type: Type, planner: Planner): ClassModel | undefined =>
  type.kind === 'class' ? planner.modelOf(type.detail as Class) : undefined;

/** The types that a class is read from as one value, each with what makes an instance of it. */
function creatorsOf(
  model: ClassModel,
  member: Member | undefined,
): [TypeLike | undefined, (value: unknown) => unknown][] {
  const { type, delegates, creator, traits } = model;
  if (delegates.length > 0)
    return delegates.map((each) => [delegateOf(each), (value) => callCreator(type, each, [value])]);
  if (!member || creator || traits.builder) return [];
  const create = (value: unknown): unknown => {
    const instance = callCreator(type, {}, []);
    member.set?.(instance, value);
    return instance;
  };
  return [[member.set && member.traits.type, create]];
}

/** Whether a class that is written by its properties could be read by them too, with no creator. */
function hasSettableProperties({ type, members, delegates, traits, autoDetect }: ClassModel): boolean {
  const typed = members.every(
    ({ traits, set }) => traits.ignore || !traits.role || (traits.type && set) || traits.role === 'getter',
  );
  const staticsOnly = delegates.every(({ key }) => key !== undefined);
  return typed && staticsOnly && type.length === 0 && !autoDetect && !traits.serialize;
}

/** Classes that are one value on the wire: by `@JsonValue` or a delegating creator. */
export const valueClasses: RuleFactory = {
  reader(type, site, planner) {
    const model = modelOf(type, planner);
    const member = model && valueMember(model, 'read', planner);
    const creators = model ? creatorsOf(model, member) : [];
    if (!model || creators.length === 0) return undefined;
    const inside = siteInside(site, model, member);
    const finish = afterRead(model);
    const delegates = creators.map(([wire, create]): Delegate => {
      if (!wire) {
        planner.report(
          { label: model.name },
          'it is written as its @JsonValue, but cannot be read from one; add @JsonCreator({ delegate: Type })',
        );
      }
      const value = planner.reader(applyArguments(wire ?? UNDECLARED, type.of), inside);
      const creating = (inner: Reader): Reader =>
        convertingReader(inner, 'the creator', create, (made, node, context) =>
          checkCreated(made, context) === FAILED ? FAILED : (finish?.(made, node, context) ?? made),
        );
      return { value, creating };
    });
    const takesObjects =
      model.creator ??
      model.traits.builder ??
      (!member && hasSettableProperties(model) && delegates.every(({ value }) => isScalar(value)));
    const byProperties = takesObjects ? planner.reader(type, skipping(site, valueClasses)) : undefined;
    const reader = chooseCreator(delegates, byProperties, { ...site, label: model.name }, planner);
    return member ? acceptingInstances(reader, type, site, planner) : reader;
  },

  writer(type, site, planner) {
    const model = modelOf(type, planner);
    const member = model && valueMember(model, 'write', planner);
    if (!model || !member) return undefined;
    const [only, other] = model.delegates;
    const wire = member.traits.type ?? (only && !other ? delegateOf(only) : undefined) ?? UNDECLARED;
    const inner = planner.writer(applyArguments(wire, type.of), siteInside(site, model, member));
    const writer = convertingWriter(inner, '@JsonValue', (value) =>
      member.kind === 'method' ? callMember(member, value as object) : member.get?.(value),
    );
    const isCopy = (value: unknown): boolean => typeof value === 'object' && value !== null && member.name in value;
    return {
      ...writer,
      write: (value, context) =>
        value instanceof model.type || isCopy(value)
          ? writer.write(value, context)
          : misfit(context, `an instance of ${model.name}`, value),
    };
  },
};
