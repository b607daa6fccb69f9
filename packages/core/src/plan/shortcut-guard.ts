import { BRANCHES, PICK, type Reader, type Writer } from '../contract/rule.js';

// A shortcut lets a driver bind some values without calling the rule. An extension that wraps a rule as
// `{ ...inner, read }` copies the inner rule's shortcut, and its own `read` would be bypassed. So each shortcut is
// tied to the methods that it was made for, and dropped from a rule that has others.

type AnyRule = Partial<Reader & Writer>;

/** The members that let drivers pass over a rule's `read` or `write`. */
const SHORTCUTS = ['shortcut', BRANCHES, PICK] as const;

/** Whether a driver may have a quicker way with some values than to call the rule. */
export const hasShortcut = (writer: Writer): boolean => SHORTCUTS.some((name) => writer[name]);

/** The methods that each shortcut was made for. */
const methodsOf = new WeakMap<object, Pick<AnyRule, 'read' | 'write'>>();

/** Notes that a rule's shortcuts hold for its methods as they are now. */
export function recordShortcutMethods(rule: Reader | Writer): void {
  const { read, write } = rule as AnyRule;
  for (const name of SHORTCUTS) {
    const shortcut = (rule as AnyRule)[name];
    if (shortcut) methodsOf.set(shortcut, { read, write });
  }
}

/** Removes the shortcuts that were made for other methods than the rule has. */
export function dropCopiedShortcuts(rule: Reader & Writer): void {
  for (const name of SHORTCUTS) {
    const shortcut = rule[name];
    const { read, write } = (shortcut && methodsOf.get(shortcut)) || rule;
    if (read !== rule.read || write !== rule.write) Object.assign(rule, { [name]: undefined });
  }
  recordShortcutMethods(rule);
}
