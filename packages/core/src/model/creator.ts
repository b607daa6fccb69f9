import type { Annotation, Anything, Class, CreatorArguments, TypeLike } from '@mapwright/annotations';
import { groupBy } from './group-by.js';
import { type Member, mergeTraits } from './members.js';

/** A constructor or static factory that takes bound values. */
export interface Creator {
  /** The factory's name; absent for the constructor. */
  readonly key?: string | symbol;
  /** The factory, if it is `#private`. */
  readonly hidden?: unknown;
  readonly args: CreatorArguments;
  /** By position: what legacy decorators and emitted metadata say of each parameter. */
  readonly parameters: readonly Member[];
}

/** The type that a delegating creator takes. */
export const delegateOf = ({ args }: Creator): TypeLike | undefined => (args as { delegate?: TypeLike }).delegate;

/** The creators that one layer of a class's annotations declares: one for objects at most, and delegating ones. */
export function findCreators(
  annotations: readonly Annotation[],
  holder: Class,
  report: (mistake: string) => void,
): Creator[] {
  const marks = annotations.filter(
    ({ traits, target }) => (traits.creator && target !== 'member') || target === 'parameter',
  );
  const creators = [...groupBy(marks, ({ key }) => key).values()].map((group) => creatorOf(group, holder, report));
  if (creators.filter((creator) => !delegateOf(creator)).length > 1) {
    report('it has more than one creator; keep @JsonCreator and decorated parameters on one of them');
  }
  return creators;
}

function creatorOf(marks: readonly Annotation[], holder: Class, report: (mistake: string) => void): Creator {
  const emitted = marks.find((mark) => mark.emitted?.parameters)?.emitted?.parameters ?? [];
  const given = marks.find(({ traits }) => traits.creator)?.traits.creator?.args;
  const count = Array.isArray(given)
    ? given.length
    : Math.max(emitted.length, ...marks.map(({ index = -1 }) => index + 1));
  const parameters = Array.from({ length: count }, (_, index): Member => {
    const traits = mergeTraits(marks.filter((mark) => mark.index === index));
    return { name: `parameter ${index + 1}`, kind: 'parameter', traits, emitted: emitted[index] };
  });
  const { key, hidden } = marks[0] as Annotation;
  const factory = key === undefined ? holder : (hidden?.get?.(holder) ?? Reflect.get(holder, key));
  if (!given && count === 0 && factory.length > 0) {
    report("nothing names its creator's arguments; list them, as in @JsonCreator(['x', 'y'])");
  }
  // A #private member goes by its name without the #.
  const args = Array.isArray(given)
    ? given.map((arg) => (typeof arg === 'string' ? arg.replace(/^#/, '') : arg))
    : (given ?? []);
  return { key, hidden: hidden && factory, args, parameters };
}

export function callCreator(
  type: Class,
  { key, hidden }: Pick<Creator, 'key' | 'hidden'>,
  args: readonly unknown[],
): unknown {
  return key === undefined ? new (type as Anything)(...args) : (hidden ?? (type as Anything)[key]).apply(type, args);
}
