import type { Annotation, Anything, Class, CreatorArguments } from '@mapwright/annotations';
import { groupBy, type Member, mergeTraits } from './members.js';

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

/** The creator that one layer of a class's annotations declares, if any. */
export function findCreator(
  annotations: readonly Annotation[],
  holder: Class,
  report: (mistake: string) => void,
): Creator | undefined {
  const marks = annotations.filter(
    ({ traits, target }) => (traits.creator && target !== 'member') || target === 'parameter',
  );
  const [first, second] = groupBy(marks, ({ key }) => key).values();
  if (!first) return undefined;
  if (second) report('it has more than one creator; keep @JsonCreator and decorated parameters on one of them');

  const emitted = first.find((mark) => mark.emitted?.parameters)?.emitted?.parameters ?? [];
  const given = first.find(({ traits }) => traits.creator)?.traits.creator?.args;
  const count = Array.isArray(given)
    ? given.length
    : Math.max(emitted.length, ...first.map(({ index = -1 }) => index + 1));
  const parameters = Array.from({ length: count }, (_, index): Member => {
    const traits = mergeTraits(first.filter((mark) => mark.index === index));
    return { name: `parameter ${index + 1}`, kind: 'parameter', traits, emitted: emitted[index] };
  });
  const { key, hidden } = first[0] as Annotation;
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
