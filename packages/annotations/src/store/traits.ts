import type { Anything, Class, Infer, TypeLike } from '../types/type.js';

/** The keys and indexes that lead from the root of a document to a value, in wire names. */
export type Path = readonly (string | number)[];

/** Turns a member's name into its name on the wire. `owner` is the class being bound. */
export type Naming = (name: string, context: { readonly owner: Class }) => string;

/** When a property is written. */
export type Inclusion =
  'always' | 'non-null' | 'non-empty' | 'non-default' | ((value: Anything, owner: Anything) => boolean);

/** What a null on input does: is set, is taken as missing, is an error, or becomes the type's empty value. */
export type NullRule = 'set' | 'skip' | 'fail' | 'empty';

/** Conversions between kinds of scalar, each off unless switched on. */
export interface CoercionPairs {
  /** `"5"` → `5`. */
  readonly stringToNumber?: boolean;
  /** `"false"` → `false`. */
  readonly stringToBoolean?: boolean;
  /** `0` → `false`, any other integer → `true`. */
  readonly numberToBoolean?: boolean;
  /** `5` → `"5"`, `true` → `"true"`. */
  readonly scalarToString?: boolean;
  /** `""` → `null` for a nullable type, or missing for an optional one. */
  readonly emptyStringToNull?: boolean;
  /** The same for a string of only white space. */
  readonly blankStringToNull?: boolean;
}

/** `'lenient'` is Jackson 2's scalar rules, except that 1.5 is never cut to 1. */
export type Coercion = 'strict' | 'lenient' | CoercionPairs;

/** A view is a class, which includes the properties of its parents' views, or a string. */
export type View = Class | string;

export interface PropertyOptions<T extends TypeLike = TypeLike> {
  /** The name on the wire. It beats the naming strategy. */
  readonly name?: string | { readonly read?: string; readonly write?: string };
  readonly type?: T;
  /** `true` demands presence whatever the initial value; `false` lets the property stay `undefined`. */
  readonly required?: boolean;
  /** `'read-only'` is output only; `'write-only'` is input only. */
  readonly access?: 'read-only' | 'write-only' | 'read-write';
  /** For schemas. */
  readonly description?: string;
}

export interface IgnoreOptions {
  /** Skips every unknown property, whatever `unknownProperties` says. */
  readonly ignoreUnknown?: boolean;
  /** The named properties are still written. */
  readonly allowGetters?: boolean;
  /** The named properties are still read. */
  readonly allowSetters?: boolean;
}

/** A member's name, or the wire name and type of an argument that is no member. */
export type CreatorArgument = string | { readonly name: string; readonly type: TypeLike; readonly required?: boolean };

/** The arguments in order; `'object'` for one object of all properties; or one value bound as `delegate`. */
export type CreatorArguments = readonly CreatorArgument[] | 'object' | { readonly delegate: TypeLike };

export interface BuilderOptions {
  /** Makes a fresh builder. */
  readonly builder: () => object;
  /** With `'with'`, the member `name` is given to `withName()`. */
  readonly prefix?: string;
  /** The method that makes the object. The default is `'build'`. */
  readonly build?: string;
}

export interface FormatOptions {
  /** A date as `'iso'`, `'millis'` or `'seconds'`; a number as `'string'`; an object as `'array'` or `'object'`. */
  readonly shape?: 'iso' | 'millis' | 'seconds' | 'string' | 'array' | 'object';
  /** A date pattern in Java's letters, such as `'dd.MM.yyyy HH:mm'`. */
  readonly pattern?: string;
  /** An IANA zone, or an offset such as `'+05:30'`. The default is UTC. */
  readonly timeZone?: string;
  /** The `singleValueAsArray` option, for a property's lists or for those of a class's properties. */
  readonly singleValueAsArray?: boolean;
  /** The `caseInsensitive` option, for a class's names, or for a property's and those of the objects that it holds. */
  readonly caseInsensitive?: boolean;
}

export interface IdentityOptions {
  /** The id's property: an existing one for `'property'`, else an added one. The defaults are `'id'` and `'@id'`. */
  readonly property?: string;
  /** Where ids come from. The default is `'sequence'`. */
  readonly generator?: 'property' | 'sequence' | 'uuid';
}

/** What custom code knows of the call that it runs in. */
export interface CustomContext {
  readonly path: Path;
  /** The `attributes` option. */
  readonly attributes: Readonly<Record<string, unknown>>;
  /**
   * The object whose property holds the value, directly or in a list or a map. It is `undefined` at the root and, on
   * reading, for a creator's argument.
   */
  readonly owner?: Anything;
}

export interface DeserializerContext extends CustomContext {
  /** All of the owner's input, as plain values. It is `undefined` at the root. */
  readonly ownerInput?: Anything;
  /**
   * Binds the current value, or else `value`, as `type`. The deserializer that asks is not called for it again,
   * so it may ask for its own type. Throws a `MappingError` if the value does not fit.
   */
  read<T extends TypeLike>(type: T, value?: unknown): Infer<T>;
}

export interface SerializerContext extends CustomContext {
  /** Stands for `value` written as `type`, without this serializer. Return it, or put it anywhere in the result. */
  write(value: unknown, type?: TypeLike): unknown;
  /** The same as plain values, to look into or change. */
  toPlain(value: unknown, type?: TypeLike): Anything;
}

/** Makes a value from the input, which it gets as plain values. */
export type Deserializer<T = unknown> = (input: Anything, context: DeserializerContext) => T;

/** Returns what to write in the value's place. */
export type Serializer<T = Anything> = (value: T, context: SerializerContext) => unknown;

/** A class that another takes members and decorators from, without extending it. */
export interface Derivation {
  /** It is `undefined` for a mapped type of NestJS's whose source cannot be found out. */
  readonly source: Class | undefined;
  /** Whether the member of this name is taken. By default all are. */
  readonly keeps?: (member: string) => boolean;
  /** Whether every member may be missing. */
  readonly partial?: boolean;
}

/** What the decorators of one class or member say. Add-ons keep theirs under keys of their own. */
export interface Traits extends PropertyOptions {
  readonly [key: string]: unknown;
  readonly role?: 'property' | 'getter' | 'setter';
  readonly aliases?: readonly string[];
  readonly path?: readonly string[];
  readonly naming?: Naming;
  readonly rootName?: string;
  readonly order?: { readonly names: readonly string[]; readonly alphabetic?: boolean };
  readonly autoDetect?: boolean;
  /** On a class that extends no other. With several, it has the members of them all. */
  readonly derivedFrom?: readonly Derivation[];
  /** On a class that is made for an `extends` clause. The class that extends it has its class decorators as its own. */
  readonly anonymousBase?: boolean;
  /** On a member: makes the value that the constructor gives it when it gets none. `false` undoes an inherited one. */
  readonly defaultValue?: (() => unknown) | false;
  readonly ignore?: boolean;
  readonly ignoreType?: boolean;
  readonly ignoreProperties?: readonly (IgnoreOptions & { readonly names?: readonly string[] })[];
  readonly includeProperties?: { readonly names: readonly string[] };
  readonly views?: readonly { readonly view: View; readonly name?: string }[];
  readonly filter?: string;
  readonly include?: Inclusion;
  readonly includeContent?: Inclusion;
  readonly nulls?: NullRule;
  readonly contentNulls?: NullRule;
  readonly coercion?: Coercion;
  readonly format?: FormatOptions;
  readonly singleValueAsArray?: boolean;
  readonly caseInsensitive?: boolean;
  readonly unwrapped?: { readonly prefix?: string; readonly suffix?: string };
  readonly value?: boolean;
  readonly anyGetter?: boolean;
  readonly anySetter?: { readonly type?: TypeLike };
  readonly creator?: { readonly args?: CreatorArguments };
  readonly builder?: BuilderOptions;
  readonly inject?: string | symbol | Class;
  readonly beforeRead?: boolean;
  readonly afterRead?: boolean;
  readonly merge?: boolean;
  readonly serialize?: { readonly using?: Serializer; readonly as?: TypeLike };
  readonly deserialize?: { readonly using?: Deserializer; readonly as?: TypeLike };
  readonly identity?: IdentityOptions;
  readonly identityReference?: boolean;
  readonly managedReference?: string;
  readonly backReference?: string;
}
