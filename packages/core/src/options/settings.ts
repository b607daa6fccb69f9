import type { OptionCheck } from '../contract/format.js';
import type { Settings } from '../contract/options.js';
import { DefinitionError } from '../errors/errors.js';
import { isCoercion } from './coercion.js';

export const DEFAULTS: Settings = {
  unknownProperties: 'ignore',
  coercion: 'strict',
  include: 'always',
  dates: 'iso',
  mixIns: [],
  modules: [],
  attributes: {},
  limits: { maxDepth: 500, maxNumberLength: 1000, maxDocumentLength: 2 ** 28, maxIssues: 100 },
};

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isString = (value: unknown): value is string => typeof value === 'string';
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Each choice is a value, or a test of one. */
function oneOf(expected: string, ...choices: unknown[]): OptionCheck {
  const words = [...choices.filter(isString).map((choice) => `'${choice}'`), expected].filter(Boolean);
  const fits = (value: unknown): boolean =>
    choices.some((choice) => (typeof choice === 'function' ? choice(value) : choice === value));
  return (value) => (fits(value) ? undefined : words.join(' or '));
}

const listOf = (expected: string, fits: (item: never) => unknown): OptionCheck =>
  oneOf(`an array of ${expected}`, (value: unknown) => Array.isArray(value) && (value as never[]).every(fits));

const flag = oneOf('a boolean', true, false);
const paths = listOf('paths', isString);
export const checkInclusion: OptionCheck = oneOf(
  'a function',
  'always',
  'non-null',
  'non-empty',
  'non-default',
  isFunction,
);
export const checkNulls: OptionCheck = oneOf('', 'set', 'skip', 'fail', 'empty');
export const checkCoercion: OptionCheck = oneOf(
  'pairs such as { stringToNumber: true }',
  'strict',
  'lenient',
  isCoercion,
);

const CHECKS: Readonly<Record<string, OptionCheck>> = {
  naming: oneOf('a function', isFunction, null),
  caseInsensitive: flag,
  caseInsensitiveEnums: flag,
  unknownProperties: oneOf('a function', 'ignore', 'fail', isFunction),
  closedProperties: oneOf('', 'ignore', 'fail'),
  invalidItems: oneOf('a function', 'fail', isFunction),
  resolveId: oneOf('a function', isFunction, null),
  exactNumbers: flag,
  coercion: checkCoercion,
  singleValueAsArray: flag,
  include: checkInclusion,
  includeContent: checkInclusion,
  datePattern: oneOf('a date pattern', isString, null),
  timeZone: oneOf('the name of a time zone, or an offset', isString, null),
  dates: oneOf('', 'iso', 'millis', 'seconds'),
  indent: oneOf('a count of spaces, or spaces and tabs', true, false, (value: unknown) =>
    (isString(value) ? /^[ \t]*$/ : /^\d\d?$/).test(String(value)),
  ),
  sortProperties: flag,
  sortMapKeys: flag,
  wrapRoot: oneOf('a boolean or a name', true, false, isString),
  escapeHtml: flag,
  view: oneOf('a class or a string', isFunction, isString, null),
  defaultViewInclusion: flag,
  only: paths,
  except: paths,
  filters: oneOf(
    'an object of functions',
    (value: unknown) => isObject(value) && Object.values(value).every(isFunction),
  ),
  at: oneOf('a JSON Pointer such as "/a/0"', (value: unknown) => isString(value) && /^(\/|$)/.test(value)),
  placeholders: oneOf('an object or a function', isObject, isFunction, null),
  mixIns: listOf('what mixIn() returns', (item: { target?: unknown }) => isFunction(item?.target)),
  modules: listOf('what createModule() returns', isObject),
  inject: oneOf('an object or a Map', isObject),
  attributes: oneOf('an object', isObject),
  syntax: oneOf('', 'json', 'json5'),
  duplicateKeys: oneOf('', 'last', 'fail'),
  limits: oneOf(
    `positive numbers for ${Object.keys(DEFAULTS.limits).join(', ')}`,
    (value: unknown) =>
      isObject(value) && Object.entries(value).every(([key, limit]) => key in DEFAULTS.limits && (limit ?? 1) >= 1),
  ),
  codegen: oneOf('', 'auto', 'off'),
};

function entriesOf(source: object = {}): [unknown, unknown][] {
  return source instanceof Map ? [...source] : Reflect.ownKeys(source).map((key) => [key, Reflect.get(source, key)]);
}

/** Lists and tables add to what is there; any other option replaces it. */
function combine(name: string, old: never, value: never): unknown {
  switch (name) {
    case 'only':
      return [...(old ?? []), [...value]];
    case 'except':
    case 'mixIns':
    case 'modules':
      return [...(old ?? []), ...value];
    case 'inject':
      return new Map([...entriesOf(old), ...entriesOf(value)]);
    case 'filters':
    case 'attributes':
    case 'limits':
      return Object.fromEntries([...entriesOf(old), ...entriesOf(value).filter((entry) => entry[1] !== undefined)]);
    case 'coercion':
      return isObject(value) ? { ...(value as object) } : value;
    default:
      return value;
  }
}

/** `settings` with one more option, which is checked against core's options and then the format's own. */
export function withOption(
  settings: Settings,
  name: string,
  value: unknown,
  formatChecks: Readonly<Record<string, OptionCheck>> = {},
): Settings {
  const checks = Object.hasOwn(CHECKS, name) ? CHECKS : formatChecks;
  if (!Object.hasOwn(checks, name)) {
    const names = Object.keys({ ...CHECKS, ...formatChecks }).join(', ');
    throw new DefinitionError([`There is no option "${name}"; the options are ${names}`]);
  }
  const expected = checks[name]?.(value);
  if (expected) throw new DefinitionError([`The option "${name}" must be ${expected}`]);
  return { ...settings, [name]: combine(name, settings[name as keyof Settings] as never, value as never) };
}

/** The white space of one level under the `indent` option; empty for compact output. */
export function indentOf({ indent = 0 }: Settings): string {
  return isString(indent) ? indent : ' '.repeat(indent === true ? 2 : Number(indent));
}
