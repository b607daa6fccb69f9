import type { Reader, Shortcut } from '../contract/rule.js';
import { type Code, js } from './code.js';

interface Shortened<R> {
  readonly shortcut?: Shortcut<R>;
}

type ValueTest = (value: unknown) => boolean;

/** A rule without the `t.nullable` around it, and whether it had one. */
export function withoutNull<R extends Shortened<R>>(rule: R): [R, boolean] {
  return rule.shortcut?.kind === 'nullable' ? [withoutNull(rule.shortcut.of)[0], true] : [rule, false];
}

/** A test as a function for the loop, and as code about `v`: in a large function, engines do not inline calls. */
export interface ScalarTest {
  readonly holds: ValueTest;
  readonly code: Code;
}

const SAFE_NUMBER: ScalarTest = {
  holds: (v) => typeof v === 'number' && Math.abs(v) < 2 ** 53,
  code: js`typeof v==='number'&&Math.abs(v)<${2 ** 53}`,
};

const TESTS: Readonly<Record<string, ScalarTest>> = {
  string: { holds: (v) => typeof v === 'string', code: js`typeof v==='string'` },
  boolean: { holds: (v) => typeof v === 'boolean', code: js`(v===true||v===false)` },
  bigint: { holds: (v) => typeof v === 'bigint', code: js`typeof v==='bigint'` },
  int: { holds: Number.isSafeInteger, code: js`Number.isSafeInteger(v)` },
  float: { holds: Number.isFinite, code: js`Number.isFinite(v)` },
  number: SAFE_NUMBER,
  any: {
    holds: (v) => v === null || typeof v === 'string' || typeof v === 'boolean' || SAFE_NUMBER.holds(v),
    code: js`(v===null||typeof v==='string'||v===true||v===false||${SAFE_NUMBER.code})`,
  },
};

/** The test for the values that a scalar rule would return unchanged. */
export function scalarTest<R>({ shortcut }: Shortened<R>): ScalarTest | undefined {
  if (shortcut?.kind === 'refined') {
    const { accepts } = shortcut;
    const { holds, code } = scalarTest(shortcut.of as Shortened<R>) as ScalarTest;
    return { holds: (v) => holds(v) && accepts(v), code: js`(${code}&&${accepts}(v))` };
  }
  if (shortcut?.kind !== 'words') return shortcut && TESTS[shortcut.kind];
  const words = [...shortcut.words];
  // Comparing with a few literals beats hashing a string that has just been parsed.
  const code = words.length <= 8 ? js`(false${words.map((word) => js`||v===${word}`)})` : js`${shortcut.words}.has(v)`;
  return { holds: (v) => shortcut.words.has(v as string), code };
}

/** How a driver reads plain values without calling all of a rule. */
export interface FastPath {
  readonly nullable: boolean;
  /** Whether every string is read as itself. That is the commonest test, and so is made with no call. */
  readonly takesStrings: boolean;
  /** Whether a value that `nullable` does not cover is read as itself. */
  readonly isOwnValue: ValueTest | undefined;
  /** The rule for the other values, less the wrappers that would only hand them on. */
  readonly reader: Reader;
}

export function fastPathOf(given: Reader): FastPath {
  let present = given;
  while (present.shortcut?.kind === 'nullable') present = present.shortcut.of;
  return {
    nullable: present !== given,
    takesStrings: present.shortcut?.kind === 'string',
    isOwnValue: scalarTest(present)?.holds,
    reader: present.shortcut?.kind === 'class' ? present.shortcut.of : present,
  };
}

export function isOwnValue(fastPath: FastPath, value: unknown): boolean {
  if (fastPath.takesStrings && typeof value === 'string') return true;
  return (value === null && fastPath.nullable) || fastPath.isOwnValue?.(value) === true;
}
