import type { Class, Type, TypeLike } from '@mapwright/annotations';
import { type Direction, type Planner, type RuleFactory, restarted, type Site } from '../../contract/planner.js';
import { FAILED } from '../../contract/rule.js';
import type { ClassModel } from '../../model/class-model.js';
import { callCreator } from '../../model/creator.js';
import { callMember, type Member } from '../../model/members.js';
import { applyArguments, UNDECLARED } from '../../model/types.js';
import { nameLists } from '../../plan/access.js';
import { planObject } from '../../plan/object-plan.js';
import { dataFields, sampleOf } from '../../plan/subject.js';
import { isInView } from '../../plan/views.js';
import { convertingReader, convertingWriter } from '../custom/codecs.js';
import { misfit } from '../misfit.js';
import { afterRead } from './after-read.js';
import { checkMade } from './creation.js';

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
      : !model.creator && (access === 'read-only' || inject !== undefined);
  if (ignore || views || closed || lists.ignores([member.name])) {
    planner.report(
      { label },
      'the @JsonValue member is all that is bound, so it cannot be hidden; hide the properties that hold the class, or use @JsonValue(false)',
    );
  }
  return member;
}

function delegateOf({ creator }: ClassModel): TypeLike | undefined {
  return (creator?.args as { delegate?: TypeLike } | undefined)?.delegate;
}

function siteInside(site: Site, model: ClassModel, member: Member | undefined): Site {
  const { format = site.traits.format, coercion = site.traits.coercion } = { ...model.traits, ...member?.traits };
  return { ...restarted(site), label: model.name, declared: undefined, traits: { ...site.traits, format, coercion } };
}

/** Whether `toJSON` speaks for the class: it does until decorators say what to write. */
function usesToJson({ type, members, traits, autoDetect }: ClassModel): boolean {
  const described = members.some(
    ({ traits: { role, anyGetter, unwrapped, path, serialize } }) =>
      role || anyGetter || unwrapped || path || serialize,
  );
  return (
    autoDetect &&
    !traits.autoDetect &&
    !described &&
    typeof (type.prototype as { toJSON?: unknown }).toJSON === 'function'
  );
}

/** `toJSON` knows nothing of decorators, so what they hide is taken out of its result. */
function hidingIn(site: Site, type: Type, model: ClassModel, planner: Planner): Site {
  const { traits, levels } = model;
  // A module can only drop a field that it is shown.
  const modified = planner.settings.modules.some(({ modifyProperties }) => modifyProperties);
  const { entries } = planObject(
    type,
    model,
    dataFields((modified && sampleOf(model).instance) || {}),
    { ...site, host: undefined, extra: undefined },
    'write',
    planner,
  );
  const namesOf = (open: boolean): string[] =>
    entries.filter((entry) => entry.open === open).flatMap(({ property }) => [property.member, property.writeName]);
  const lists = [...levels, site.traits].flatMap(({ ignoreProperties = [] }) => ignoreProperties);
  const ignoreProperties = [...lists, { names: namesOf(false) }];
  const allowed = [traits, site.traits].flatMap(({ includeProperties }) =>
    includeProperties ? [includeProperties.names] : [],
  );
  if (!isInView(traits.views, planner.settings)) allowed.push(namesOf(true));
  const includeProperties = allowed[0] && {
    names: allowed[0].filter((name) => allowed.every((names) => names.includes(name))),
  };
  return {
    ...site,
    traits: { ...site.traits, ignoreProperties, includeProperties, filter: site.traits.filter ?? traits.filter },
  };
}

const modelOf = (type: Type, planner: Planner): ClassModel | undefined =>
  type.kind === 'class' ? planner.modelOf(type.detail as Class) : undefined;

/** Classes that are one value on the wire: by `@JsonValue`, a delegating creator or `toJSON`. */
export const singleValues: RuleFactory = {
  reader(type, site, planner) {
    const model = modelOf(type, planner);
    if (!model) return undefined;
    const { creator, traits } = model;
    const member = valueMember(model, 'read', planner);
    const delegate = delegateOf(model);
    if (!delegate && (!member || creator || traits.builder)) return undefined;
    const wire = delegate ?? (member?.set && member.traits.type);
    if (!wire) {
      planner.report(
        { label: model.name },
        'it is written as its @JsonValue, but cannot be read from one; add @JsonCreator({ delegate: Type })',
      );
    }

    const create = (value: unknown): unknown => {
      if (creator) return callCreator(model.type, creator, [value]);
      const instance = callCreator(model.type, {}, []);
      member?.set?.(instance, value);
      return instance;
    };
    const finish = afterRead(model);
    const inner = planner.reader(applyArguments(wire ?? UNDECLARED, type.of), siteInside(site, model, member));
    return convertingReader(inner, 'the creator', create, (made, node, context) =>
      checkMade(made, context) === FAILED ? FAILED : (finish?.(made, node, context) ?? made),
    );
  },

  writer(type, site, planner) {
    const model = modelOf(type, planner);
    const member = model && valueMember(model, 'write', planner);
    if (!model || !(member || usesToJson(model))) return undefined;
    const wire = member?.traits.type ?? (member && delegateOf(model)) ?? UNDECLARED;
    const inner = planner.writer(
      applyArguments(wire, type.of),
      siteInside(member ? site : hidingIn(site, type, model, planner), model, member),
    );
    const toJson = (value: object): unknown => {
      const made = (model.type.prototype as { toJSON(): unknown }).toJSON.call(value);
      return made === value ? { ...value } : made;
    };
    const writer = member
      ? convertingWriter(inner, '@JsonValue', (value) =>
          member.kind === 'method' ? callMember(member, value as object) : member.get?.(value),
        )
      : convertingWriter(inner, 'toJSON', (value) => toJson(value as object));
    const isCopy = (value: unknown): boolean =>
      typeof value === 'object' && value !== null && member !== undefined && member.name in value;
    return {
      ...writer,
      write: (value, context) =>
        value instanceof model.type || isCopy(value)
          ? writer.write(value, context)
          : misfit(context, `an instance of ${model.name}`, value),
    };
  },
};
