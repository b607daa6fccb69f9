import type { Traits } from '@mapwright/annotations';
import type { Context, RuleFactory } from '@mapwright/core';
import type { SubTypes, TypeInfo, TypeResolver } from './type-info.js';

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
  /** Gives the companion property the id of a value. The property's writer fills it in. */
  idOf?: (value: unknown, context: Context) => string | undefined;
  readonly factory: RuleFactory;
}

/** This package's traits. One with a `factory` reaches from a property to its values. */
export interface PolymorphicTraits {
  readonly 'polymorphism.info'?: InfoTrait;
  readonly 'polymorphism.subTypes'?: { readonly list: () => SubTypes; readonly factory: RuleFactory };
  readonly 'polymorphism.resolver'?: ResolverTrait;
  readonly 'polymorphism.names'?: readonly string[];
  readonly 'polymorphism.external'?: ExternalTrait;
}

export function traitOf<K extends keyof PolymorphicTraits>(traits: Traits, key: K): PolymorphicTraits[K] {
  return traits[key] as PolymorphicTraits[K];
}

/** A property's traits for the subtype that is chosen. Ours are spent, and must not reach the values inside it. */
export function withoutOurs(traits: Traits): Traits {
  return Object.fromEntries(Object.entries(traits).filter(([key]) => !key.startsWith('polymorphism.')));
}

/** The factory of a trait that only has to reach the values, where another trait's factory uses it. */
export const CARRIER: RuleFactory = {};
