import { type Annotation, type Class, lineageOf, metadata } from '@mapwright/annotations';

export const annotationsIn = (type: Class): Annotation[] =>
  lineageOf(type).flatMap((holder) => metadata.annotationsOf(holder));

/** Whether a function of this package has made the class or one of its parents. */
export const isModel = (type: Class): boolean => annotationsIn(type).some(({ traits }) => traits.anonymousBase);

/** What the mapper gives a class's constructor: an object of members, or the arguments of these names. */
export function constructorArgumentsOf(type: Class): 'object' | readonly unknown[] | undefined {
  for (const holder of lineageOf(type).reverse()) {
    const marks = metadata.annotationsOf(holder).filter(({ key }) => key === undefined);
    const args = marks.findLast(({ traits }) => traits.creator)?.traits.creator?.args;
    if (args === 'object') return args;
    if (args) return Array.isArray(args) ? args.map((arg) => arg.name ?? arg.replace(/^#/, '')) : [undefined];
    // Legacy decorators name the parameters one by one.
    const parameters = marks.filter(({ target }) => target === 'parameter');
    if (parameters.length === 0) continue;
    const length = Math.max(...parameters.map((each) => each.emitted?.parameters?.length ?? (each.index ?? 0) + 1));
    return Array.from({ length }, (_, at) => parameters.find((p) => p.index === at && p.traits.name)?.traits.name);
  }
  return undefined;
}

/** The annotations of the members that a class declares, inherits or is derived with, the earliest first. */
export function memberAnnotationsOf(type: Class): Annotation[] {
  const derived = metadata.derivationsOf(lineageOf(type)[0] as Class).flatMap(({ source, keeps, partial }) => {
    const kept = source ? memberAnnotationsOf(source).filter((each) => keeps?.(nameOf(each)) !== false) : [];
    return partial ? kept.map((each) => ({ ...each, traits: { ...each.traits, defaultValue: false as const } })) : kept;
  });
  return [...derived, ...annotationsIn(type).filter(({ target }) => target === 'member')];
}

/** A `#private` member goes by its name without the `#`. */
export const nameOf = ({ key, hidden }: Annotation): string => String(key).slice(hidden ? 1 : 0);

/** The methods and accessors of a class's instances. */
export function prototypeMembersOf(type: Class): Map<string, PropertyDescriptor> {
  const all = lineageOf(type).flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)));
  return new Map(all.filter(([name]) => name !== 'constructor'));
}
