import { type Annotation, type Class, lineageOf, type MixIn, metadata, type Traits } from '@mapwright/annotations';
import { isOwnBase, nameOf } from './classes.js';
import { type Creator, delegateOf, findCreators } from './creator.js';
import { derive, omittedMembers } from './derived/derive.js';
import { groupBy } from './group-by.js';
import { type Member, mergeTraits, overlay, privateMember, publicMember } from './members.js';

/** All that decorators and mix-ins say of a class and its parents, merged. */
export interface ClassModel {
  readonly type: Class;
  readonly name: string;
  readonly traits: Traits;
  /** The class-level traits at each level, from the root down; the last are the class's own. */
  readonly levels: readonly Traits[];
  /** Decorated members: base class first, fields as declared, then accessors and methods. */
  readonly members: readonly Member[];
  /** What a derived class has left out. Where their names must stay closed, they are among `members` too, as ignored. */
  readonly omitted?: readonly Member[];
  /** Decorated static methods, other than the creator. */
  readonly statics: readonly Member[];
  /** The creator that takes an object's properties. */
  readonly creator?: Creator;
  /** The creators that take the input as one value. */
  readonly delegates: readonly Creator[];
  /** The parent whose creator or builder has made the instance, and so has had that class's members. */
  readonly madeBy?: ClassModel;
  /** Whether any decorator or mix-in speaks of the class or a parent. */
  readonly decorated: boolean;
  /** Whether undecorated fields bind too. */
  readonly autoDetect: boolean;
  readonly mistakes: readonly string[];
  /** Mistakes that matter only to reading. */
  readonly creatorMistakes: readonly string[];
}

const TARGETS = { class: 'a class', member: 'an instance member', static: 'a static member', parameter: 'a parameter' };

function misplacement({ decorator, allowed, target, key }: Annotation, holder: Class): string | undefined {
  if (target === 'member' && typeof key === 'string' && allowed.includes(target)) return undefined;
  const where = `@${decorator}${key === undefined ? '' : ` on ${String(key)}`}`;
  if (!allowed.includes(target)) {
    return `${where} cannot decorate ${TARGETS[target]}; put it on ${allowed.map((each) => TARGETS[each]).join(' or ')}`;
  }
  if (typeof key === 'symbol') return `${where} needs a member with a name, not a symbol`;
  if (key === undefined || key.startsWith('#') || (target !== 'static' && target !== 'parameter')) return undefined;
  return typeof Reflect.get(holder, key) === 'function' ? undefined : `${where} needs a static method of that name`;
}

const declaredAs = (known: Member | undefined): Annotation['on'] =>
  known?.kind === 'field' || known?.kind === 'accessor' ? known.kind : undefined;

/** Adds one layer's decorated members to those of earlier layers, whose traits it overrides one by one. */
function addMembers(
  members: Map<string, Member>,
  type: Class,
  level: number,
  annotations: readonly Annotation[],
  mixedIn: boolean,
): void {
  // Fields come first: standard decorators run for accessors before fields, and legacy ones in source order.
  const fields = new Map<string, Member>();
  const others = new Map<string, Member>();
  groupBy(annotations, ({ key }) => String(key)).forEach((group, key) => {
    const { hidden, on, emitted } = group[0] as Annotation;
    const isPrivate = key.startsWith('#');
    // Each class's #private members are its own, whatever their names.
    const hiddenId = `${isPrivate ? '' : '#'}${key}#${level}`;
    // A mix-in knows one by its name alone, as ignore lists and creators do.
    const id = isPrivate || (!members.has(key) && members.has(hiddenId)) ? hiddenId : key;
    const known = members.get(id);
    const traits = overlay(known?.traits, mergeTraits(group));
    const member = hidden
      ? privateMember(type, group, traits)
      : id !== key && known
        ? { ...known, traits }
        : publicMember(type, key, traits, (mixedIn ? undefined : on) ?? declaredAs(known));
    const typed = (member.kind === 'method' ? emitted?.parameters?.[0] : emitted?.type) ?? known?.emitted;
    (member.kind === 'field' ? fields : others).set(id, typed === undefined ? member : { ...member, emitted: typed });
  });
  for (const found of [fields, others]) found.forEach((member, id) => void members.set(id, member));
}

/** A class's own traits over its anonymous base's. Ignore lists add up, as they would on one class. */
function overBase(base: Traits, own: Traits): Traits {
  const lists = [...(own.ignoreProperties ?? []), ...(base.ignoreProperties ?? [])];
  return { ...base, ...own, ...(lists.length > 0 && { ignoreProperties: lists }) };
}

/** Whether one class can have both: it has one constructor, and one creator for objects. */
const canCoexist = (a: Creator, b: Creator): boolean => a.key !== b.key && Boolean(delegateOf(a) ?? delegateOf(b));

/** A creator's argument is checked before there is an instance to show its default. */
function optionalIfDefaulted(member: Member): Member {
  const { defaultValue, required = false } = member.traits;
  return defaultValue ? { ...member, traits: { ...member.traits, required } } : member;
}

export function buildClassModel(type: Class, mixIns: readonly MixIn[]): ClassModel {
  const lineage = lineageOf(type);
  const derived = derive(lineage[0] as Class, type, (source) => buildClassModel(source, mixIns));
  const mistakes = [...(derived?.mistakes ?? [])];
  const creatorMistakes = [...(derived?.creatorMistakes ?? [])];
  const members = new Map<string, Member>(derived?.members);
  const statics = new Map<unknown, Member>(derived?.statics.map((method) => [method.name, method]));
  let creators: readonly Creator[] = [];
  let decorated = derived?.decorated ?? false;
  let explicit = derived?.explicit ?? false;

  const ownLevels: Traits[] = [];
  let ownCreators: readonly Creator[] = [];

  for (const [level, holder] of lineage.entries()) {
    const base = isOwnBase(lineage[level - 1], holder) ? ownLevels.pop() : undefined;
    if (!base) ownCreators = [];
    const sources = mixIns.filter(({ target }) => target === holder).flatMap(({ source }) => lineageOf(source));
    // A subclass that declares no parameters is taken to hand them on to its parent's constructor.
    const inherited = creators.filter(({ key }) => key === undefined);
    creators = ownCreators.length > 0 ? ownCreators : holder.length === 0 ? inherited : [];
    let traits: Traits = { ...(level === 0 && derived?.traits), ...(holder === type && derived?.ownTraits), ...base };
    for (const source of [holder, ...sources]) {
      const layer = metadata.annotationsOf(source).filter((annotation) => {
        const mistake = misplacement(annotation, holder);
        if (mistake) mistakes.push(mistake);
        return !mistake;
      });
      const on = (target: string): Annotation[] => layer.filter((annotation) => annotation.target === target);
      const joinsBase = base !== undefined && source === holder;
      traits = (joinsBase ? overBase : overlay)(traits, mergeTraits(on('class')));
      addMembers(members, type, level, on('member'), source !== holder);
      for (const { key, hidden, traits } of on('static').filter((annotation) => !annotation.traits.creator)) {
        statics.set(key, {
          name: String(key),
          kind: 'method',
          traits,
          get: (owner) => (hidden ? hidden.get?.(holder) : owner[key as string]),
        });
      }
      const declared = findCreators(layer, holder, (mistake) => creatorMistakes.push(mistake));
      if (declared.length > 0) {
        const kept = joinsBase ? ownCreators.filter((each) => declared.every((other) => canCoexist(each, other))) : [];
        ownCreators = [...kept, ...declared];
        creators = ownCreators;
      }
      decorated ||= layer.length > 0;
      explicit ||= layer.some((annotation) => annotation.traits.role === 'property');
    }
    if (holder === type && inherited.length > 0 && creators.length === 0 && !traits.builder) {
      creatorMistakes.push(
        "its parent's @JsonCreator does not describe its own constructor; give it a @JsonCreator too",
      );
    }
    ownLevels.push(traits);
  }

  // A source's ignore lists are a level apart, so that a list of the derived class's own does not replace them.
  const levels = [...(derived?.levels ?? []), ...ownLevels];
  const own = levels.at(-1);
  // How a parent is made says nothing of how its subclasses are.
  const traits: Traits = Object.assign({}, ...levels, { builder: own?.builder, deserialize: own?.deserialize });
  const autoDetect = traits.autoDetect ?? !explicit;
  const creator = creators.find((each) => !delegateOf(each));
  const bound = [...members.values()].map((member) => (creator ? optionalIfDefaulted(member) : member));
  const omitted = derived && omittedMembers(derived, type, bound, autoDetect);
  return {
    type,
    name: nameOf(type),
    traits,
    levels,
    members: [...bound, ...(omitted?.closed ?? [])],
    omitted: omitted?.all,
    statics: [...statics.values()],
    creator,
    delegates: creators.filter(delegateOf),
    decorated,
    autoDetect,
    mistakes,
    creatorMistakes,
  };
}
