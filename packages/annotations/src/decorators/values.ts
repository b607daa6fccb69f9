// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { isRecord } from '../checks/check-options.js';
import { aFlag, aString, checkedLater, isAbsent, kind, oneOf, optional, optionsOf } from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { Decorator, MemberAnnotation } from '../store/decorator.js';
import type { Coercion, FormatOptions, Inclusion, NullRule } from '../store/traits.js';
import { CLASS_OR_PROPERTY, MEMBER } from './targets.js';

const RULE = kind('a rule', (rule) => !isAbsent(rule));
const INCLUSION = oneOf('always', 'non-null', 'non-empty', 'non-default');
const CONTENT_INCLUSION = optional(
  optionsOf({ content: (rule, ...where) => void (typeof rule === 'function' || INCLUSION(rule, ...where)) }),
);
const CONTENT_NULLS = optional(optionsOf({ content: checkedLater }));
const PAIRS = optionsOf({
  stringToNumber: aFlag,
  stringToBoolean: aFlag,
  numberToBoolean: aFlag,
  scalarToString: aFlag,
  emptyStringToNull: aFlag,
  blankStringToNull: aFlag,
});
const FORMAT = optionsOf({
  shape: aString,
  pattern: aString,
  timeZone: aString,
  singleValueAsArray: aFlag,
  caseInsensitive: aFlag,
});

/**
 * When a property, or each property of a class, is written: `@JsonInclude('non-null')`. `content` says the same for
 * the entries of a map.
 */
export function JsonInclude(rule: Inclusion, options?: { readonly content?: Inclusion }): Decorator {
  checkArguments('@JsonInclude', "'non-null', { content: 'non-empty' }", arguments, [RULE, CONTENT_INCLUSION]);
  return createDecorator('JsonInclude', CLASS_OR_PROPERTY, { include: rule, includeContent: options?.content });
}

/** What a null on input does. `content` says the same for the items of a list and the values of a map. */
export function JsonNulls(rule: NullRule, options?: { readonly content?: NullRule }): Decorator {
  checkArguments('@JsonNulls', "'skip', { content: 'fail' }", arguments, [RULE, CONTENT_NULLS]);
  return createDecorator('JsonNulls', CLASS_OR_PROPERTY, { nulls: rule, contentNulls: options?.content });
}

/** The `coercion` option for one property or class: `@JsonCoerce({ stringToNumber: true })`. */
export function JsonCoerce(coercion: Coercion): Decorator {
  checkArguments('@JsonCoerce', '{ stringToNumber: true }', arguments, [isRecord(coercion) ? PAIRS : RULE]);
  return createDecorator('JsonCoerce', CLASS_OR_PROPERTY, { coercion });
}

/** How a value is spelled: `@JsonFormat({ pattern: 'dd.MM.yyyy', timeZone: 'Europe/Berlin' })`. */
export function JsonFormat(options: FormatOptions): Decorator {
  checkArguments('@JsonFormat', "{ pattern: 'dd.MM.yyyy' }", arguments, [FORMAT]);
  const { singleValueAsArray, caseInsensitive, ...format } = options;
  // The two switches stand apart, so that setting one leaves the pattern or shape that the class gives.
  const onlySwitches = (singleValueAsArray ?? caseInsensitive) !== undefined && Object.keys(format).length === 0;
  return createDecorator('JsonFormat', CLASS_OR_PROPERTY, {
    format: onlySwitches ? undefined : format,
    singleValueAsArray,
    caseInsensitive,
  });
}

/** Reads into the value that the member already has: objects and maps in depth, lists by appending. */
export function JsonMerge(on = true): MemberAnnotation {
  checkArguments('@JsonMerge', '', arguments, [aFlag]);
  return createDecorator('JsonMerge', MEMBER, { merge: on });
}
