import type { Anything, Path, TypeLike } from '@mapwright/annotations';

/** How a value's type is told on the wire. */
export interface TypeInfo {
  /**
   * `'name'`, the default, writes an id. `'deduction'` writes none, and goes by the properties that are present.
   * `'none'` switches off the type info that would hold otherwise.
   */
  readonly use?: 'name' | 'deduction' | 'none';
  /** Where the id stands. The default is `'property'`. */
  readonly include?: 'property' | 'existing-property' | 'wrapper-object' | 'wrapper-array' | 'external-property';
  /** The wire name of the id. The default is `'@type'`. */
  readonly property?: string;
  /** The type to read when the id is missing or unknown. */
  readonly defaultImpl?: TypeLike;
  /**
   * Whether a member of the id's name gets the id even if it has an initial value, and whether the `defaultImpl` keeps
   * an unknown id, to be written back with it.
   */
  readonly visible?: boolean;
}

export const INFO_OPTIONS: readonly (keyof TypeInfo)[] = ['use', 'include', 'property', 'defaultImpl', 'visible'];

/** An id as a model gives it. */
export type TypeName = string | number | boolean;

/** Types by their ids. Classes in a list go by their `@JsonTypeName`, or else by their names. */
export type SubTypes = Readonly<Record<string, TypeLike>> | readonly TypeLike[];

/** Picks a subtype for input, which it gets as plain values. It returns an id or a class, or `undefined` to pass. */
export type TypeResolver = (
  input: Anything,
  context: {
    /** The id that the input has, if it has one. */
    readonly id: string | undefined;
    readonly path: Path;
    readonly attributes: Readonly<Record<string, unknown>>;
  },
) => string | number | boolean | TypeLike | undefined;

export const idName = ({ property = '@type' }: TypeInfo): string => property;

export const hasId = ({ use }: TypeInfo): boolean => use !== 'deduction' && use !== 'none';

/** Whether the id has a name, among the properties of the object or of its owner. */
export const isNamed = (info: TypeInfo): boolean => hasId(info) && (info.include ?? 'property').endsWith('property');

/** Whether two type infos would put their ids in the same place, so that one has to replace the other. */
export function collide(a: TypeInfo, b: TypeInfo): boolean {
  if (!hasId(a) || !hasId(b)) return false;
  return isNamed(a) && isNamed(b) ? idName(a) === idName(b) : a.include === b.include;
}
