import type { Traits } from '@mapwright/annotations';
import type { Context, RuleFactory } from '@mapwright/core/extension';
import type { Id } from './plan/ids.js';
import type { SubTypes, TypeInfo, TypeName, TypeResolver } from './type-info.js';

/** Each use of `@JsonTypeInfo` has a factory of its own, which a site skips once that id has been dealt with. */
export interface InfoTrait {
  readonly info: TypeInfo;
  readonly factory: RuleFactory;
}

export interface ResolverTrait {
  readonly resolve: TypeResolver;
  readonly factory: RuleFactory;
}

/** Marks a property whose owner holds its type id. */
export interface ExternalTrait {
  /** Finds the id in the owner's node. */
  readonly find: (owner: unknown, context: Context) => unknown;
  /** Gives the companion property the ids for a value. The property's writer fills it in. */
  idsOf?: (value: unknown, context: Context) => ValueIds | undefined;
  /** The ids of all the subtypes, which describe the companion. The property's rule fills it in. */
  known?: () => readonly Id[];
  readonly factory: RuleFactory;
}

/** The ids with which one value reads back as what it is. */
export interface ValueIds {
  /** Those that it may be written with, the best first. */
  readonly own: readonly Id[];
  /** Whether `id`, which another property may have chosen, also selects this value's subtype. */
  accepts(id: string): boolean;
}

/** Marks a property that holds a type id, and may be a member with a type of its own. */
export interface IdMemberTrait {
  /** Whether a value to write is the id, rather than something else that the member holds. */
  isTypeId(value: Id): boolean;
  /** Whether the id is written in the member's place, even if it does not fit the member's type. */
  readonly replacesMember: boolean;
  readonly factory: RuleFactory;
}

/** This package's traits. One with a `factory` reaches from a property to its values. */
export interface PolymorphicTraits {
  readonly 'polymorphism.info'?: InfoTrait;
  readonly 'polymorphism.subTypes'?: { readonly list: () => SubTypes; readonly factory: RuleFactory };
  readonly 'polymorphism.resolver'?: ResolverTrait;
  readonly 'polymorphism.names'?: readonly TypeName[];
  readonly 'polymorphism.external'?: ExternalTrait;
  readonly 'polymorphism.idMember'?: IdMemberTrait;
}

export function traitOf<K extends keyof PolymorphicTraits>(traits: Traits, key: K): PolymorphicTraits[K] {
  return traits[key] as PolymorphicTraits[K];
}

/** Drops this package's traits once they have been applied, so that they do not reach the values inside the subtype. */
export function withoutPolymorphicTraits(traits: Traits): Traits {
  return Object.fromEntries(Object.entries(traits).filter(([key]) => !key.startsWith('polymorphism.')));
}

/**
 * Like `withoutPolymorphicTraits`, but keeps `use: 'none'`, so that type info stays off at every level of the subtype.
 */
export function forSubtype(traits: Traits): Traits {
  const own = traitOf(traits, 'polymorphism.info');
  return own?.info.use === 'none'
    ? { ...withoutPolymorphicTraits(traits), 'polymorphism.info': own }
    : withoutPolymorphicTraits(traits);
}

/** Makes no rule. Core passes a property's trait on to its values only if the trait has a factory. */
export const PROPAGATING_FACTORY: RuleFactory = {};
