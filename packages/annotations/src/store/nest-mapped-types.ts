import type { Class } from '../types/type.js';
import type { Derivation } from './traits.js';

// NestJS's `PartialType`, `PickType`, `OmitType` and `IntersectionType` make a class that neither extends nor names the
// one that it comes from, and they have no hook. What they all share, with or without swagger and class-validator, is a
// constructor that does this for each source:
//
//   const instance = new Source();
//   Object.getOwnPropertyNames(instance).filter(hasValue).filter(isKept).forEach(copyToThis);
//
// Watching one such construction shows the sources, and which members of theirs are kept.

/** One pass of the code above. */
interface Copying {
  readonly instance: object;
  readonly keeps: (member: string) => boolean;
  readonly copy: (key: PropertyKey) => void;
}

/** A class whose constructor does nothing but call a function with `this` and a variable or two. */
const ONE_CALL = /^class[\w$\s]*\{(static\{[^}]*\})?constructor\(\)\{[^;]*\(this(,[\w$]+){1,2}\)[;})]*$/;

/** A list of names that works as ever, and reports a `forEach` after two `filter`s. */
function watched(names: string[], instance: object, tests: Copying['keeps'][], found: Copying[]): string[] {
  const filter = (test: Copying['keeps'], self?: unknown): string[] =>
    watched(names.filter(test, self), instance, [...tests, test], found);
  const forEach = (copy: Copying['copy'], self?: unknown): void => {
    if (tests.length === 2) found.push({ instance, keeps: tests[1] as Copying['keeps'], copy });
    names.forEach(copy, self);
  };
  return Object.defineProperties([...names], { filter: { value: filter }, forEach: { value: forEach } });
}

/** Constructs `type` once. The built-in is replaced only for that synchronous call. */
function copyingsInto(type: Class): Copying[] {
  const { getOwnPropertyNames } = Object;
  const found: Copying[] = [];
  try {
    const watching = (instance: object): string[] => watched(getOwnPropertyNames(instance), instance, [], found);
    Object.getOwnPropertyNames = watching;
    const made = Reflect.construct(type, []);
    // A source may itself be a mapped type, whose copying goes to another object.
    return found.filter(({ copy }) => {
      const mark = Symbol();
      copy(mark);
      return mark in made;
    });
  } catch {
    return [];
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }
}

/** What a mapped type of NestJS's is derived from. Any other class has no derivations, and is not constructed. */
export function nestDerivationsOf(type: Class): Derivation[] {
  const isBare =
    Object.getPrototypeOf(type) === Function.prototype &&
    type.length === 0 &&
    Reflect.ownKeys(type.prototype ?? {}).length === 1;
  if (!isBare) return [];
  const code = Function.prototype.toString.call(type);
  const { name } = type;
  // A minifier leaves the shape of the code, and the names that Nest gives at run time.
  const isNamed = code.includes('inheritPropertyInitializers');
  if (!isNamed && !ONE_CALL.test(code)) return [];

  const partial = /^(Deep)?Partial/.test(name);
  const found = copyingsInto(type).map(({ instance, keeps }) => ({ source: instance.constructor as Class, keeps }));
  // Nest swallows what a source's constructor throws, and that source then goes unseen.
  // An intersection is named for all of its sources, unless the name is still that of its declaration.
  const isWhole =
    name.startsWith('Intersection') && !code.startsWith(`class ${name} `)
      ? name === `Intersection${found.map(({ source }) => source.name).join('')}`
      : found.length > 0 || !(isNamed || /^(DeepPartial|Partial|Pick|Omit)/.test(name));
  return [...found.map((each) => ({ ...each, partial })), ...(isWhole ? [] : [{ source: undefined }])];
}
