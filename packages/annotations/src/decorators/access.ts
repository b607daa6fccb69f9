import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, Decorator, MemberAnnotation } from '../store/decorator.js';
import type { IgnoreOptions, View } from '../store/traits.js';
import { CLASS, CLASS_OR_PROPERTY, PROPERTY } from './targets.js';

/** Neither reads nor writes the member. `false` undoes that, in a subclass or a mix-in. */
export function JsonIgnore(on = true): MemberAnnotation {
  return createDecorator('JsonIgnore', PROPERTY, { ignore: on });
}

/** Ignores every property that holds this class. */
export function JsonIgnoreType(on = true): ClassAnnotation {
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
  const given = Array.isArray(names) ? { ...options, names } : (names as IgnoreOptions);
  return createDecorator('JsonIgnoreProperties', CLASS_OR_PROPERTY, { ignoreProperties: [given] });
}

/** Ignores all but these members or wire names: of the class, or of the objects that a property holds. */
export function JsonIncludeProperties(names: readonly string[]): Decorator {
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
  const name = typeof last === 'object' ? last.name : undefined;
  const listed = (name === undefined ? views : views.slice(0, -1)) as View[];
  return createDecorator('JsonView', CLASS_OR_PROPERTY, { views: listed.map((view) => ({ view, name })) });
}

/** Asks `filters[id]` about each property: of the class, or of the objects that a property holds. */
export function JsonFilter(id: string): Decorator {
  return createDecorator('JsonFilter', CLASS_OR_PROPERTY, { filter: id });
}
