import {
  checkOptions,
  compose,
  createDecorator,
  type Infer,
  JsonProperty,
  type PropertyOptions,
  type TypeLike,
} from '@mapwright/annotations';
import { checkDecorators, checkType, isRecord } from './arguments.js';
import { defaultMaker } from './default-value.js';
import type { AnyDecorator } from './types.js';

/** A member's type with its options and decorators, made by `field`. It may be used in any number of classes. */
export interface Field<Value = unknown, Omissible extends boolean = boolean> {
  /** For the compiler: the member's type, and whether the constructor does without it. */
  readonly '~field': { readonly value: Value; readonly omissible: Omissible };
}

/** What a `Field` holds at run time. */
export interface Declaration {
  readonly decorator: AnyDecorator;
  readonly makeDefault: (() => unknown) | undefined;
}

type FieldOptions<Default, Demanded> = {
  /** The name on the wire, or one for each direction. */
  readonly name?: PropertyOptions['name'];
  /** `true` demands presence in the input whatever the default; `false` lets the member stay `undefined`. */
  readonly required?: Demanded;
  /** `'read-only'` is output only; `'write-only'` is input only. */
  readonly access?: PropertyOptions['access'];
  /** For schemas. */
  readonly description?: string;
  /** A value, of which each instance gets a copy, or a function that makes one. */
  readonly default?: Default;
};

const OPTIONS = ['name', 'required', 'access', 'description', 'default'];

function declare(type: TypeLike, given: FieldOptions<unknown, boolean>, decorators: AnyDecorator[]): Declaration {
  const { default: initial, ...options } = given;
  const makeDefault = initial === undefined ? undefined : defaultMaker(initial);
  const recordDefault = createDecorator('field', ['member'], { defaultValue: makeDefault ?? false });
  return { makeDefault, decorator: compose(JsonProperty(type, options), recordDefault, ...decorators) };
}

/**
 * A member with `@JsonProperty`'s options, a default, or any member decorators.
 *
 * @example
 * field(t.array(t.string), { default: [] }, JsonAlias('labels'));
 */
export function field<
  T extends TypeLike,
  // Only the options' names are inferred. To infer the default's type would widen `() => 'a'` to `() => string`.
  Named extends keyof FieldOptions<unknown, boolean> = never,
  Demanded extends boolean = true,
>(
  type: T,
  options?: (FieldOptions<NoInfer<Infer<T> | (() => Infer<T>)>, Demanded> & { [K in Named]?: unknown }) | AnyDecorator,
  ...decorators: AnyDecorator[]
): false extends Demanded ? Field<Infer<T> | undefined, true> : Field<Infer<T>, 'default' extends Named ? true : false>;
export function field(type: TypeLike, second?: unknown, ...rest: AnyDecorator[]): unknown {
  checkType('field', type);
  const isDecorator = typeof second === 'function';
  if (!isDecorator) checkOptions('field', second, OPTIONS);
  const decorators = isDecorator ? [second as AnyDecorator, ...rest] : rest;
  checkDecorators('field', decorators, 'its type and options');
  return { '~field': declare(type, isRecord(second) ? second : {}, decorators) };
}

/** The declaration of each entry of the `fields` that `owner` is given. */
export function declarationsIn(owner: string, fields: unknown): Map<string, Declaration> {
  if (!isRecord(fields) || Array.isArray(fields.of) || '~field' in fields) {
    throw new TypeError(`${owner} takes an object of fields, as in { id: t.int, name: field(t.string, …) }`);
  }
  return new Map(
    Object.entries(fields).map(([name, given]) => {
      if (isRecord(given) && '~field' in given) return [name, given['~field'] as Declaration];
      checkType(`The member "${name}" of ${owner}`, given);
      return [name, declare(given as TypeLike, {}, [])];
    }),
  );
}
