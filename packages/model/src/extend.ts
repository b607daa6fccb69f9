import { type Anything, type Class, lineageOf } from '@mapwright/annotations';
import { checkClass, checkDecorators, isRecord } from './arguments.js';
import { decorateBase, slotsOf } from './base.js';
import { declarationsIn } from './field.js';
import { constructorArgumentsOf, isModel, memberAnnotationsOf, nameOf, prototypeMembersOf } from './lineage.js';
import { fill, givenValue, setOwn } from './members.js';
import type { AnyDecorator, Constructor, Data, Fields, Flat, Given, GivenTo, Members, Taking } from './types.js';

type Joined<Inherited, F> = Taking<Flat<Omit<Inherited, keyof F> & Given<F>>>;

type Arguments<Parent extends Constructor, F> =
  ConstructorParameters<Parent> extends []
    ? Joined<Partial<Data<InstanceType<Parent>>>, F>
    : [GivenTo<Parent>] extends [never]
      ? [...inherited: ConstructorParameters<Parent>, members: Given<F>]
      : Joined<GivenTo<Parent>, F>;

type Statics<Parent> = keyof Parent extends 'prototype' ? unknown : Omit<Parent, 'prototype'>;

/** Makes the function that sets the members of a parent whose constructor takes nothing. */
function inheritedSetter(parent: Class): (instance: Anything, given: object) => void {
  const prototype = prototypeMembersOf(parent);
  const fields = memberAnnotationsOf(parent).flatMap((each) => (each.hidden ? [] : nameOf(each)));
  const names = [...fields, ...prototype.keys()].filter((name) => !prototype.has(name) || prototype.get(name)?.set);
  return (instance, given) => {
    for (const name of new Set([...Object.keys(instance), ...names])) {
      const value = givenValue(given, name);
      if (value !== undefined && typeof instance[name] !== 'function') setOwn(instance, name, value);
    }
  };
}

/**
 * A subclass with more fields, of a model or of any other class. Where the parent's constructor takes other arguments
 * than an object of members, the object follows them.
 *
 * @example
 * class Admin extends extend(User, { level: t.int }) {}
 */
export function extend<Parent extends Constructor, F extends Fields>(
  parent: Parent,
  fields: F,
  ...decorators: AnyDecorator[]
): (new (...args: Arguments<Parent, F>) => InstanceType<Parent> & Members<F>) & Statics<Parent>;
export function extend(parent: Anything, fields: Fields, ...decorators: AnyDecorator[]): unknown {
  checkClass('extend', parent);
  const declarations = declarationsIn('extend', fields);
  checkDecorators('extend', decorators, 'its fields');
  const slots = slotsOf(declarations);
  const defaulted = slots.filter(({ makeDefault }) => makeDefault);
  const inherited = prototypeMembersOf(parent);
  const redeclared = memberAnnotationsOf(parent)
    .map(nameOf)
    .filter((name) => declarations.has(name) && !inherited.has(name));
  const hasWork = defaulted.length + redeclared.length > 0;

  const creator = constructorArgumentsOf(parent);
  const takesNothing = !creator && !isModel(parent) && lineageOf(parent).every(({ length }) => length === 0);
  const setInherited = takesNothing ? inheritedSetter(parent) : undefined;
  // The mapper calls the parent's creator as it always has, and its last argument is then no object of members.
  const creatorLength = Array.isArray(creator) ? creator.length : undefined;

  function initialize(instance: Anything, given: object | undefined): void {
    if (given) setInherited?.(instance, given);
    // A member that is declared again has its new default or none, and not the parent's.
    for (const name of redeclared) {
      const isInherited = instance[name] !== undefined && (!given || givenValue(given, name) === undefined);
      if (isInherited && creatorLength === undefined) instance[name] = undefined;
    }
    fill(
      instance,
      given ? slots : defaulted.filter(({ name }) => !(creatorLength && instance[name] !== undefined)),
      given,
    );
  }

  class Base extends parent {
    constructor(...args: unknown[]) {
      if (args.length === 0) {
        super();
        if (hasWork) initialize(this, undefined);
        return;
      }
      const last = args.at(-1);
      const given = args.length !== creatorLength && isRecord(last) ? last : undefined;
      super(...(given && args.length > 1 ? args.slice(0, -1) : args));
      initialize(this, given);
    }
  }
  return decorateBase(Base, '', declarations, decorators);
}
