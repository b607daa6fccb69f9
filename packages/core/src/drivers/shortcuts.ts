import type { Reader, Shortcut } from '../contract/rule.js';

interface Shortened<R> {
  readonly shortcut?: Shortcut<R>;
}

export type ValueTest = (value: unknown) => boolean;

/** A rule without the `t.nullable` around it, and whether it had one. */
export function withoutNull<R extends Shortened<R>>(rule: R): [R, boolean] {
  return rule.shortcut?.kind === 'nullable' ? [withoutNull(rule.shortcut.of)[0], true] : [rule, false];
}

const TESTS: Readonly<Record<string, ValueTest>> = {
  string: (value) => typeof value === 'string',
  boolean: (value) => typeof value === 'boolean',
  number: (value) => typeof value === 'number' && Math.abs(value) < 2 ** 53,
  bigint: (value) => typeof value === 'bigint',
  int: Number.isSafeInteger,
  float: Number.isFinite,
};

/** The test for the values that a scalar rule takes as they stand. */
export function scalarTest<R>({ shortcut }: Shortened<R>): ValueTest | undefined {
  if (shortcut?.kind !== 'words') return shortcut && TESTS[shortcut.kind];
  const { words } = shortcut;
  return (value) => words.has(value as string);
}

/** How a driver reads plain values without calling all of a rule. */
export interface Bypass {
  readonly nullable: boolean;
  /** Whether a value other than null is read as itself. */
  readonly stands: ValueTest | undefined;
  /** The rule for the other values, less the wrappers that would only hand them on. */
  readonly reader: Reader;
}

export function bypassOf(given: Reader): Bypass {
  const [present, nullable] = withoutNull(given);
  return {
    nullable,
    stands: scalarTest(present),
    reader: present.shortcut?.kind === 'class' ? present.shortcut.of : present,
  };
}

export function stands(bypass: Bypass, value: unknown): boolean {
  return value === null ? bypass.nullable : bypass.stands?.(value) === true;
}
