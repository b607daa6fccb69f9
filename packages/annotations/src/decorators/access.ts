// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { isRecord } from '../checks/check-options.js';
import { aFlag, aNameList, aString, kind, optional, optionsOf } from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, Decorator, MemberAnnotation } from '../store/decorator.js';
import type { IgnoreOptions, View } from '../store/traits.js';
import { CLASS, CLASS_OR_PROPERTY, PROPERTY } from './targets.js';

const IGNORING = optionsOf({ ignoreUnknown: aFlag, allowGetters: aFlag, allowSetters: aFlag });
// An arrow function has no prototype. As a view it would match nothing.
const VIEW = kind(
  'classes or strings',
  (view) => typeof view === 'string' || (typeof view === 'function' && 'prototype' in view),
);
const NAME_IN_VIEW = optionsOf({ name: aString });

/** Neither reads nor writes the member. `false` undoes that, in a subclass or a mix-in. */
export function JsonIgnore(on = true): MemberAnnotation {
  checkArguments('@JsonIgnore', '', arguments, [aFlag]);
  return createDecorator('JsonIgnore', PROPERTY, { ignore: on });
}

/** Ignores every property that holds this class. */
export function JsonIgnoreType(on = true): ClassAnnotation {
  checkArguments('@JsonIgnoreType', '', arguments, [aFlag]);
  return createDecorator('JsonIgnoreType', CLASS, { ignoreType: on });
}

/**
 * Ignores these members or wire names: of the class, or of the objects that a property holds.
 *
 * @example
 * class Post {
 *   @JsonProperty(() => User) @JsonIgnoreProperties(['email']) author!: User;
 * }
 */
export function JsonIgnoreProperties(names: readonly string[] | IgnoreOptions, options?: IgnoreOptions): Decorator {
  checkArguments('@JsonIgnoreProperties', "['a', 'b'], { allowGetters: true }", arguments, [
    isRecord(names) ? IGNORING : aNameList,
    optional(IGNORING),
  ]);
  const given = Array.isArray(names) ? { ...options, names } : { ...options, ...(names as IgnoreOptions) };
  return createDecorator('JsonIgnoreProperties', CLASS_OR_PROPERTY, { ignoreProperties: [given] });
}

/** Ignores all but these members or wire names: of the class, or of the objects that a property holds. */
export function JsonIncludeProperties(names: readonly string[]): Decorator {
  checkArguments('@JsonIncludeProperties', "['a', 'b']", arguments, [aNameList]);
  return createDecorator('JsonIncludeProperties', CLASS_OR_PROPERTY, { includeProperties: { names } });
}

/**
 * Puts a property in these views; on a class, every property that names none. A last argument `{ name }` is the
 * property's wire name in them.
 *
 * @example
 * class User {
 *   @JsonProperty(String) @JsonView(Staff) email!: string;
 * }
 * mapper.writeValueAsString(user, { view: Public }); // no email
 */
export function JsonView(...views: View[] | [...View[], { readonly name: string }]): Decorator {
  const last = views.at(-1);
  const renames = isRecord(last);
  const listed = (renames ? views.slice(0, -1) : views) as View[];
  const checks = [...listed.map(() => VIEW), ...(renames ? [NAME_IN_VIEW] : [])];
  checkArguments('@JsonView', "Staff, Admin, { name: 'a' }", views, checks);
  const name = renames ? last.name : undefined;
  return createDecorator('JsonView', CLASS_OR_PROPERTY, { views: listed.map((view) => ({ view, name })) });
}

/** Asks `filters[id]` about each property: of the class, or of the objects that a property holds. */
export function JsonFilter(id: string): Decorator {
  checkArguments('@JsonFilter', "'id'", arguments, [aString]);
  return createDecorator('JsonFilter', CLASS_OR_PROPERTY, { filter: id });
}
