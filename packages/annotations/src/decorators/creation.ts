import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, Decorator, MemberAnnotation } from '../store/decorator.js';
import type { BuilderOptions, CreatorArguments } from '../store/traits.js';
import type { Class } from '../types/type.js';
import { CLASS, MEMBER, PROPERTY } from './targets.js';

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
  return createDecorator('JsonCreator', ['class', 'static'], { creator: { args } });
}

/** Makes instances through a builder: `@JsonBuilder({ builder: () => new UserBuilder(), prefix: 'with' })`. */
export function JsonBuilder(options: BuilderOptions): ClassAnnotation {
  return createDecorator('JsonBuilder', CLASS, { builder: options });
}

/** Takes the member's value from the `inject` option, never from input. */
export function JsonInject(key: string | symbol | Class): MemberAnnotation {
  return createDecorator('JsonInject', PROPERTY, { inject: key });
}

/** A static method that gets the input as plain values before it is bound, and changes it or returns another. */
export function JsonBeforeRead(): MemberAnnotation {
  return createDecorator('JsonBeforeRead', ['static'], { beforeRead: true });
}

/** A method that runs when the instance is complete, and throws to refuse it. */
export function JsonAfterRead(): MemberAnnotation {
  return createDecorator('JsonAfterRead', MEMBER, { afterRead: true });
}
