// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { isRecord } from '../checks/check-options.js';
import { aFlag, aFunction, aString, aType, type Check, kind, listOf, optional, optionsOf } from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, Decorator, MemberAnnotation } from '../store/decorator.js';
import type { BuilderOptions, CreatorArguments } from '../store/traits.js';
import type { Class } from '../types/type.js';
import { CLASS, MEMBER, PROPERTY } from './targets.js';

const DESCRIBED = optionsOf({ name: aString, type: aType, required: aFlag }, 'name');
const MEMBER_NAME = kind("a member's name or { name, type }", (value) => typeof value === 'string');
const LISTED = listOf('arguments', (each, ...where) => (isRecord(each) ? DESCRIBED : MEMBER_NAME)(each, ...where));
const DELEGATING = optionsOf({ delegate: aType });
const WHOLE = kind("an array of arguments, 'object' or { delegate }", (value) => value === 'object');
const ARGUMENTS: Check = (args, ...where) =>
  (Array.isArray(args) ? LISTED : isRecord(args) && Object.keys(args).length > 0 ? DELEGATING : WHOLE)(args, ...where);
const BUILDING = optionsOf({ builder: aFunction, prefix: aString, build: aString }, 'builder');
const KEY = kind('a string, a symbol or a class', (key) => ['string', 'symbol', 'function'].includes(typeof key));

/**
 * Makes instances through the constructor (on the class) or a static factory. `args` may be left out where legacy
 * decorators on the parameters name them.
 *
 * @example
 * @JsonCreator(['x', 'y'])
 * class Point {
 *   @JsonProperty(t.int) readonly x: number;
 *   @JsonProperty(t.int) readonly y: number;
 *   constructor(x: number, y: number) { this.x = x; this.y = y; }
 * }
 */
export function JsonCreator(args?: CreatorArguments): Decorator {
  checkArguments('@JsonCreator', "['x', { name: 'y', type: t.int }]", arguments, [optional(ARGUMENTS)]);
  return createDecorator('JsonCreator', ['class', 'static'], { creator: { args } });
}

/** Makes instances through a builder: `@JsonBuilder({ builder: () => new UserBuilder(), prefix: 'with' })`. */
export function JsonBuilder(options: BuilderOptions): ClassAnnotation {
  checkArguments('@JsonBuilder', '{ builder: () => new UserBuilder() }', arguments, [BUILDING]);
  return createDecorator('JsonBuilder', CLASS, { builder: options });
}

/** Takes the member's value from the `inject` option, never from input. */
export function JsonInject(key: string | symbol | Class): MemberAnnotation {
  checkArguments('@JsonInject', "'key'", arguments, [KEY]);
  return createDecorator('JsonInject', PROPERTY, { inject: key });
}

/** A static method that gets the input as plain values before it is bound, and changes it or returns another. */
export function JsonBeforeRead(): MemberAnnotation {
  checkArguments('@JsonBeforeRead', '', arguments, []);
  return createDecorator('JsonBeforeRead', ['static'], { beforeRead: true });
}

/** A method that runs when the instance is complete, and throws to refuse it. */
export function JsonAfterRead(): MemberAnnotation {
  checkArguments('@JsonAfterRead', '', arguments, []);
  return createDecorator('JsonAfterRead', MEMBER, { afterRead: true });
}
