import { type Class, createDecorator, type Derivation } from '@mapwright/annotations';
import { checkClass } from './arguments.js';
import { decorateBase } from './base.js';
import { prototypeMembersOf } from './lineage.js';
import { checkGiven, defineOwn, fill, type Slot } from './members.js';
import { checkMembers, initialValuesReader, slotsIn } from './source.js';
import type { Constructor, Data, Flat, GivenTo, Optional, Taking } from './types.js';

type Keeps = (member: string) => boolean;

type InstanceOf<C extends Class> = C extends Constructor ? InstanceType<C> : C['prototype'];

type MemberName<C extends Class> = keyof InstanceOf<C> & string;

type RequiredKeys<T> = { [K in keyof T]-?: Record<never, never> extends Pick<T, K> ? never : K }[keyof T];

/** The compiler knows which members of a model have defaults. Of any other class's, each might. */
type Demanded<C> = C extends Constructor ? ([GivenTo<C>] extends [never] ? never : RequiredKeys<GivenTo<C>>) : never;

type Derived<C, T> = new (...args: Taking<Optional<T, Exclude<keyof T, Demanded<C>>>>) => Flat<T>;

type Only<C extends Class, K> = Data<Pick<InstanceOf<C>, K & keyof InstanceOf<C>>>;

/** A getter that is kept runs on the derived instance, and gives `undefined` if it needs more than that has. */
function borrowGetters(base: Class, source: Class, keeps: Keeps): void {
  for (const [name, { get, set }] of prototypeMembersOf(source)) {
    if (!get || !keeps(name)) continue;
    Object.defineProperty(base.prototype, name, {
      configurable: true,
      get() {
        try {
          return set ? undefined : get.call(this);
        } catch {
          return undefined;
        }
      },
      set(value) {
        defineOwn(this, name, value);
      },
    });
  }
}

/** Makes the function that gives a new instance's members, each with its default unless the class is partial. */
function slotReader(source: Class, keeps: Keeps, partial: boolean): (given: object | undefined) => readonly Slot[] {
  const declared = slotsIn(source).filter(({ name }) => keeps(name));
  const slots = new Map<string, Slot>(declared.map((slot) => [slot.name, partial ? { name: slot.name } : slot]));
  const initialValues = initialValuesReader(source);
  let settled: Slot[] | undefined;

  return (given) => {
    if (settled) return settled;
    if (partial && Object.keys(given ?? {}).every((name) => slots.has(name))) return [...slots.values()];
    // Only an instance of the source shows what its initializers give. It is made again only if they give something.
    const values = new Map([...initialValues()].filter(([name]) => keeps(name)));
    for (const name of values.keys()) if (!slots.has(name)) slots.set(name, { name });
    if (partial || [...values.values()].every((value) => value === undefined)) settled = [...slots.values()];
    return settled ?? [...slots.values()].map((slot) => ({ ...slot, initial: values.get(slot.name) }));
  };
}

function derive(prefix: string, source: Class, keeps: Keeps, partial = false): unknown {
  const slotsFor = slotReader(source, keeps, partial);
  class Base {
    constructor(given: unknown = undefined) {
      if (partial && given === undefined) return;
      checkGiven(this, given);
      fill(this, slotsFor(given), given);
    }
  }
  if (!partial) borrowGetters(Base, source, keeps);
  const derivation: Derivation = { source, keeps, partial };
  const decorator = createDecorator('model', ['class'], { derivedFrom: [derivation] });
  return decorateBase(Base, source.name && prefix + source.name, new Map(), [decorator]);
}

/**
 * A class in which each of the source's members may be missing, and then is no key and takes no default.
 *
 * @example
 * class UserChanges extends partialOf(User) {}
 */
export function partialOf<C extends Class>(
  source: C,
): Derived<unknown, Optional<Data<InstanceOf<C>>, keyof InstanceOf<C>>>;
export function partialOf(source: Class): unknown {
  checkClass('partialOf', source);
  return derive('Partial', source, () => true, true);
}

/**
 * A class with only these of the source's members. They keep their decorators and defaults.
 *
 * @example
 * class Login extends pickFrom(User, ['screenName', 'password']) {}
 */
export function pickFrom<C extends Class, K extends MemberName<C>>(
  source: C,
  members: readonly K[],
): Derived<C, Only<C, K>>;
export function pickFrom(source: Class, members: readonly string[]): unknown {
  checkClass('pickFrom', source);
  checkMembers('pickFrom', source, members);
  const picked = new Set(members);
  return derive('PickFrom', source, (name) => picked.has(name));
}

/**
 * A class with all but these of the source's members. They keep their decorators and defaults.
 *
 * @example
 * class NewUser extends omitFrom(User, ['id']) {}
 */
export function omitFrom<C extends Class, K extends MemberName<C>>(
  source: C,
  members: readonly K[],
): Derived<C, Only<C, Exclude<MemberName<C>, K>>>;
export function omitFrom(source: Class, members: readonly string[]): unknown {
  checkClass('omitFrom', source);
  checkMembers('omitFrom', source, members);
  const omitted = new Set(members);
  return derive('OmitFrom', source, (name) => !omitted.has(name));
}
