import { createDecorator } from '../store/create-decorator.js';
import type { Decorator, MemberAnnotation } from '../store/decorator.js';
import type { Coercion, FormatOptions, Inclusion, NullRule } from '../store/traits.js';
import { CLASS_OR_PROPERTY, MEMBER } from './targets.js';

/** When a property, or each property of a class, is written: `@JsonInclude('non-null')`. */
export function JsonInclude(rule: Inclusion): Decorator {
  return createDecorator('JsonInclude', CLASS_OR_PROPERTY, { include: rule });
}

/** What a null on input does. `content` says the same for the items of a list and the values of a map. */
export function JsonNulls(rule: NullRule, options?: { readonly content?: NullRule }): Decorator {
  return createDecorator('JsonNulls', CLASS_OR_PROPERTY, { nulls: rule, contentNulls: options?.content });
}

/** The `coercion` option for one property or class: `@JsonCoerce({ stringToNumber: true })`. */
export function JsonCoerce(coercion: Coercion): Decorator {
  return createDecorator('JsonCoerce', CLASS_OR_PROPERTY, { coercion });
}

/** How a date, number or object is spelled: `@JsonFormat({ pattern: 'dd.MM.yyyy', timeZone: 'Europe/Berlin' })`. */
export function JsonFormat(format: FormatOptions): Decorator {
  return createDecorator('JsonFormat', CLASS_OR_PROPERTY, { format });
}

/** Reads into the value that the member already has: objects and maps in depth, lists by appending. */
export function JsonMerge(on = true): MemberAnnotation {
  return createDecorator('JsonMerge', MEMBER, { merge: on });
}
