import type { Anything, Class, Coercion, Inclusion, MixIn, Naming, Path, TypeLike, View } from '@mapwright/annotations';
import type { Issue } from '../errors/issue.js';
import type { Module } from './module.js';

/** One property of one object, as a filter or an `unknownProperties` handler sees it. */
export interface PropertyEvent {
  /** The wire name. */
  readonly name: string;
  /** On writing, the member's value. On reading, the input as plain values, or `undefined` if it is missing. */
  readonly value: Anything;
  /** The object. On reading it is `undefined` until the creator has run. */
  readonly owner: Anything;
  readonly path: Path;
}

/** Whether a property of a `@JsonFilter` class is read or written. */
export type Filter = (property: PropertyEvent) => boolean;

export interface Limits {
  /** Levels of nesting. The default is 500. */
  readonly maxDepth: number;
  /** Characters in one number. The default is 1,000. */
  readonly maxNumberLength: number;
  /** Characters or bytes in a document, or in one record of a stream. The default is 256 Mi. */
  readonly maxDocumentLength: number;
  /** Issues after which binding stops. The default is 100. */
  readonly maxIssues: number;
}

/** The options of a mapper. Each can also be given per call, where `undefined` leaves the mapper's value. */
export interface MapperOptions {
  /** Turns member names into wire names. */
  readonly naming?: Naming | null;
  /** Reads property names in any letter case. */
  readonly caseInsensitive?: boolean;
  /** Reads enum values in any letter case. */
  readonly caseInsensitiveEnums?: boolean;
  /** What an undeclared property on input does. The default is `'ignore'`. */
  readonly unknownProperties?: 'ignore' | 'fail' | ((property: PropertyEvent) => void);
  /** What input does for a property that is ignored, read-only or otherwise closed. The default is `'ignore'`. */
  readonly closedProperties?: 'ignore' | 'fail';
  /** A function leaves out each item of a list that does not fit, and gets its issues. The default is `'fail'`. */
  readonly invalidItems?: 'fail' | ((issues: readonly Issue[], path: Path) => void);
  /** Finds the object for an id that is not in the document, or returns `undefined` or null if there is none. */
  readonly resolveId?: ((id: Anything, type: Anything) => unknown) | null;
  /** In `t.any`, reads a number whose text a double would not give back as an `ExactNumber`. */
  readonly exactNumbers?: boolean;
  /** Which scalars convert to which. The default is `'strict'`: none. */
  readonly coercion?: Coercion;
  /** Reads a lone value as a list of one. */
  readonly singleValueAsArray?: boolean;
  /** When properties are written. The default is `'always'`. */
  readonly include?: Inclusion;
  /** When the entries of maps and records are written. The default is `'always'`. */
  readonly includeContent?: Inclusion;
  /** The pattern of every date that has no `@JsonFormat` pattern or shape of its own. */
  readonly datePattern?: string | null;
  /** The time zone of every date that has none from `@JsonFormat`. The default is UTC. */
  readonly timeZone?: string | null;
  /** How dates are written, and what a number means on input. ISO text is read too, unless there is a pattern. */
  readonly dates?: 'iso' | 'millis' | 'seconds';
  /** Spaces per level, the white space itself, or `true` for two spaces. */
  readonly indent?: number | string | boolean;
  /** Writes properties sorted by wire name. */
  readonly sortProperties?: boolean;
  /** Writes the entries of every `Map` sorted by key. */
  readonly sortMapKeys?: boolean;
  /** Holds the value under one key: this string, or else the class's root name. */
  readonly wrapRoot?: boolean | string;
  /** Writes JSON that is safe inside a `<script>`. */
  readonly escapeHtml?: boolean;
  /** Reads and writes only the properties in this view. `null` lifts the mapper's view. */
  readonly view?: View | null;
  /** Whether a property with no `@JsonView` is in every view. The default is `true`. */
  readonly defaultViewInclusion?: boolean;
  /** Reads and writes only these wire paths, such as `'result.items.name'`. `*` is one name and `**` any number. */
  readonly only?: readonly string[];
  /** Neither reads nor writes these wire paths. */
  readonly except?: readonly string[];
  /** The filters that `@JsonFilter` names. */
  readonly filters?: Readonly<Record<string, Filter>>;
  /** A JSON Pointer: reads only that part of the input. */
  readonly at?: string;
  /** Values for `"${name}"` and `"${name:default}"` in the input's strings. */
  readonly placeholders?: Readonly<Record<string, unknown>> | ((name: string) => unknown) | null;
  readonly mixIns?: readonly MixIn[];
  readonly modules?: readonly Module[];
  /** The values that `@JsonInject` names. */
  readonly inject?: Readonly<Record<string | symbol, unknown>> | ReadonlyMap<string | symbol | Class, unknown>;
  /** Values for custom serializers and deserializers. */
  readonly attributes?: Readonly<Record<string, unknown>>;
  /** `'json5'` allows comments, trailing commas and the rest of JSON5 on input. */
  readonly syntax?: 'json' | 'json5';
  /** What a repeated key does. The default is `'last'`: the last one wins. */
  readonly duplicateKeys?: 'last' | 'fail';
  readonly limits?: Partial<Limits>;
  /** `'off'` never touches `Function`. */
  readonly codegen?: 'auto' | 'off';
}

/** What a writing call takes besides the mapper's options. */
export interface TypeOption {
  /** The value's declared type. Without it, the value is written as what it is. */
  readonly type?: TypeLike;
}

/** What `updateValue`, `updateFromPlain` and `mergePatch` take besides the mapper's options. */
export interface UpdateOptions<T> extends TypeOption {
  /** Runs last, on the updated target. If it throws, the update is refused and undone. */
  readonly check?: (target: T) => void;
}

type Defaulted = 'unknownProperties' | 'coercion' | 'include' | 'dates' | 'mixIns' | 'modules' | 'attributes';

/** Options with their defaults filled in, as rules and formats see them. A format's own options are here too. */
export interface Settings extends Omit<MapperOptions, 'only' | Defaulted>, Required<Pick<MapperOptions, Defaulted>> {
  readonly limits: Limits;
  /** Every `only` list that was given: a property must be in all of them. */
  readonly only?: readonly (readonly string[])[];
}
