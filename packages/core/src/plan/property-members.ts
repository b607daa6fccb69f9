import type { Traits, TypeLike } from '@mapwright/annotations';
import type { Settings } from '../contract/options.js';
import type { Property } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { callMember, type Member } from '../model/members.js';
import { nameInView } from './views.js';

/** A property with what only core needs to know of it. */
export interface PlannedProperty extends Property {
  /** The field or accessor that holds the initial value. Without one, a missing property is not missed. */
  readonly store?: Member;
  /** The method or field behind `@JsonAnyGetter` or `@JsonAnySetter`. */
  readonly source?: Member;
  /** Its position among the creator's arguments. */
  readonly argument?: number;
  /** Whether input sets it only where it has no initial value. */
  readonly ifUnset?: boolean;
  /** Whether its type is only that of its initial value. */
  readonly detected?: boolean;
  /** The names that it has in other views, or had before a module renamed it. */
  readonly knownAs?: readonly string[];
}

/** A field, accessor, method or creator argument, in its role for a property. One property may have several. */
export interface PropertyMember {
  readonly member: Member;
  /** A property has at most one member in each role. */
  readonly role: 'field' | 'accessor' | 'getter' | 'setter' | 'argument';
  readonly readName: string;
  readonly writeName: string;
  readonly get?: Property['get'];
  readonly set?: Property['set'];
  readonly argument?: number;
  /** For an auto-detected field, the type of its initial value. */
  readonly detected?: TypeLike;
}

export function namesOf(
  member: string,
  traits: Traits,
  model: ClassModel,
  settings: Settings,
): Pick<PropertyMember, 'readName' | 'writeName'> {
  const name = traits.path?.at(-1) ?? nameInView(traits, settings) ?? traits.name;
  if (typeof name === 'string') return { readName: name, writeName: name };
  const naming = model.traits.naming ?? settings.naming;
  const own = naming ? String(naming(member, { owner: model.type })) : member;
  return { readName: name?.read ?? own, writeName: name?.write ?? own };
}

/** A member in its role, or `undefined` if it is a method or getter that stands for no property. */
export function toPropertyMember(member: Member, model: ClassModel, settings: Settings): PropertyMember | undefined {
  const { kind, traits, get, set } = member;
  const inRole = (role: PropertyMember['role'], get?: Property['get'], set?: Property['set']): PropertyMember => ({
    member,
    role,
    readName,
    writeName,
    get,
    set,
  });
  const { readName, writeName } = namesOf(member.name, traits, model, settings);
  if (kind === 'field') return inRole(kind, get, set);
  if (traits.value === false && !traits.role) return undefined;
  if (kind === 'accessor') return inRole(get && set ? kind : get ? 'getter' : 'setter', get, set);
  if (traits.anySetter || traits.role === 'setter' || (traits.role === 'property' && member.arity)) {
    return inRole('setter', undefined, (owner, value) => void callMember(member, owner, value));
  }
  return traits.role || traits.anyGetter ? inRole('getter', (owner) => callMember(member, owner)) : undefined;
}

const standsAlone = ({ member: { traits } }: PropertyMember): unknown =>
  traits.anyGetter || traits.anySetter || traits.unwrapped;

/** Whether two members make one property, as a getter and a setter do, rather than two with the same name. */
export function belongTogether(a: PropertyMember, b: PropertyMember): boolean {
  const { traits: first } = a.member;
  const { traits: second } = b.member;
  return (
    a.role !== b.role &&
    a.readName === b.readName &&
    a.writeName === b.writeName &&
    `${first.path}` === `${second.path}` &&
    !standsAlone(a) &&
    !standsAlone(b) &&
    !(first.views && second.views && a.get && b.get) &&
    // An ignored member hides the others of its name, unless a decorator binds them explicitly.
    !((first.ignore && second.role) || (second.ignore && first.role))
  );
}
