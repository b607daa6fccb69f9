import { BRANCHES, PICK, type Reader, type Writer } from '../contract/rule.js';

type AnyRule = Partial<Reader & Writer>;

/** The members that let drivers pass over a rule's `read` or `write`. */
const HINTS = ['shortcut', BRANCHES, PICK] as const;

/** Whether a driver may have a quicker way with some values than to call the rule. */
export const hasHints = (writer: Writer): boolean => HINTS.some((name) => writer[name]);

/** The methods that each hint was made for. */
const vouched = new WeakMap<object, Pick<AnyRule, 'read' | 'write'>>();

/** Notes that a rule's hints hold for its methods as they are now. */
export function vouchFor(rule: Reader | Writer): void {
  const { read, write } = rule as AnyRule;
  for (const name of HINTS) {
    const hint = (rule as AnyRule)[name];
    if (hint) vouched.set(hint, { read, write });
  }
}

/** A wrapper that spreads or changes its inner rule gets that one's hints, which would lead drivers past it. */
export function dropBorrowedHints(rule: Reader & Writer): void {
  for (const name of HINTS) {
    const hint = rule[name];
    const { read, write } = (hint && vouched.get(hint)) || rule;
    if (read !== rule.read || write !== rule.write) Object.assign(rule, { [name]: undefined });
  }
  vouchFor(rule);
}
