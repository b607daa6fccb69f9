import type { Deserializer, MixIn, Serializer, TypeLike } from '@mapwright/annotations';
import type { Property, PropertyScope, RuleFactory } from './planner.js';

/** Pairs of a type and what goes with it: an array of pairs, or a `Map`. */
export type TypeTable<T> = Iterable<readonly [TypeLike, T]>;

/** Extensions for one mapper's `modules`. Where two modules cover one type, the later one wins. */
export interface Module {
  readonly serializers?: TypeTable<Serializer>;
  readonly deserializers?: TypeTable<Deserializer>;
  /** For each type, the descriptor that binds it: usually a `t.codec`. */
  readonly codecs?: TypeTable<TypeLike>;
  /** For each abstract type, the one to read in its place. */
  readonly abstractTypes?: TypeTable<TypeLike>;
  readonly mixIns?: readonly MixIn[];
  /** Renames, reorders, adds or drops a class's properties. A dropped property is closed, as if ignored. */
  readonly modifyProperties?: (properties: readonly Property[], scope: PropertyScope) => readonly Property[];
  /** Rule factories, which are asked before the built-in ones. */
  readonly rules?: readonly RuleFactory[];
}
