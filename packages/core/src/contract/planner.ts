import type { Anything, Class, Traits, Type, TypeLike } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import type { ClassModel } from '../model/class-model.js';
import type { Layout, Output } from './format.js';
import type { Settings } from './options.js';
import type { Reader, Writer } from './rule.js';

export type Direction = 'read' | 'write';

/** One logical property: a field, accessors, methods and a creator argument that share a wire name. */
export interface Property {
  /** The member's own name. */
  readonly member: string;
  readonly readName: string;
  readonly writeName: string;
  readonly type?: TypeLike;
  readonly traits: Traits;
  readonly get?: (owner: Anything, context: Context) => unknown;
  readonly set?: (owner: Anything, value: unknown, context: Context) => void;
  /** Marks a property that describes the object rather than holds its data. A format may place it apart. */
  readonly meta?: 'type-id' | 'object-id';
  /**
   * For one of `Site.extra`: whether the class's own property of that name goes on being read and written.
   * Otherwise this one is written in its place, and it is read only if it has no initial value.
   */
  readonly shared?: boolean;
}

/** Where a type is used. With the type, it decides the rule. */
export interface Site {
  readonly layout: Layout;
  /** The class and member, for definition mistakes. */
  readonly label: string;
  /** Those of the property's traits that reach through lists and maps to its values. */
  readonly traits: Traits;
  /** The factories, codecs and user functions that have had their turn at this value. */
  readonly skip?: readonly object[];
  /** Properties that the object has here before its own. No view, filter or ignore list closes them. */
  readonly extra?: readonly Property[];
  /** Whether an instance of a subclass is written as the declared class: `'as'` where `@JsonSerialize` asks for it. */
  readonly declared?: boolean | 'as';
  /** Set where the object's properties stand among its owner's. */
  readonly host?: object;
  /** The subclass being written as the declared class. @internal */
  readonly actual?: Class;
  /** Whether the value is inside a union, whose types may each try to bind it. @internal */
  readonly inUnion?: boolean;
  /** Whether the input is a merge patch, in which null removes. It stops at a list. @internal */
  readonly patching?: boolean;
  /** Whether the type is only that of an auto-detected field's initial value, which input may never touch. @internal */
  readonly detected?: boolean;
}

/** The class whose properties are being planned. */
export interface PropertyScope {
  readonly owner: Class;
  readonly direction: Direction;
}

/**
 * A link in the chain that makes rules. It returns `undefined` to pass, and wraps the rest of the chain by asking the
 * planner for `skipping(site, factory)`. A trait or a descriptor's `detail` brings its factory along as `factory`.
 */
export interface RuleFactory {
  reader?(type: Type, site: Site, planner: Planner): Reader | undefined;
  writer?(type: Type, site: Site, planner: Planner): Writer | undefined;
  /**
   * Asked about each property that has this factory in its traits or in its type. It may change the property, and give
   * it a companion beside it, which is open or closed with it. `site` is the owner's.
   */
  expand?(
    property: Property,
    scope: PropertyScope,
    site: Site,
    planner: Planner,
  ): { property: Property; companion: Property } | undefined;
}

/** Makes and caches the rules of one configuration. */
export interface Planner {
  /** Only the options that shape plans are reliable here. The rest are in `context.settings`. */
  readonly settings: Settings;
  /** Outside planning, these throw a `DefinitionError` with all the mistakes that they find. */
  reader(type: TypeLike, site: Site): Reader;
  writer(type: TypeLike, site: Site): Writer;
  output(layout: Layout): Output;
  /** A class's traits, with its mix-ins and, unless `own`, its parents'. */
  traitsOf(type: Class, own?: boolean): Traits;
  /** All the properties that a class or a `t.object` declares, open or closed. Each `get` gives the stored value. */
  propertiesOf(type: Type): readonly Property[];
  /** The classes that mix-ins decorate. */
  readonly mixedIn: readonly Class[];
  /** Reports a definition mistake, which should say its fix. Planning goes on, to find the others. */
  report(site: Pick<Site, 'label'>, mistake: string): void;
  /** Runs `task` once every rule of this round of planning is complete. */
  afterwards(task: () => void): void;
  /** @internal */
  modelOf(type: Class): ClassModel;
  /** Runs `task` once the rule being made has been cached, so that the task may ask for that rule. @internal */
  later(task: () => void): void;
}
