/** The step `[]`, which adds an item to a list. */
export const APPEND = Symbol('[]');

export type Step = string | typeof APPEND;

const GRAMMARS = {
  brackets: { first: /([^[\]]+)|\[([^[\]]*)\]/y, next: /()\[([^[\]]*)\]/y },
  dots: { first: /([^[\].]+)|\[([^[\]]*)\]/y, next: /\.([^[\].]+)|\[([^[\]]*)\]/y },
};

/**
 * The steps in a key whose escapes are decoded, since browsers escape the brackets too. A key that is no path, such as
 * `a[b`, is one name.
 */
export function splitKey(key: string, nesting: keyof typeof GRAMMARS): Step[] {
  const { first, next } = GRAMMARS[nesting];
  const steps: Step[] = [];
  let at = 0;
  do {
    const pattern = at === 0 ? first : next;
    pattern.lastIndex = at;
    const match = pattern.exec(key);
    if (!match) return [key];
    steps.push(match[1] || match[2] || APPEND);
    at = pattern.lastIndex;
  } while (at < key.length);
  return steps;
}

/** Why a name cannot be one step of a key, or `undefined` if it can. */
export function nameProblem(name: string): string | undefined {
  if (name === '') return 'is empty';
  return /[[\]]/.test(name) ? 'has a bracket, which would read as nesting' : undefined;
}

export function isIndex(name: string): boolean {
  return /^(0|[1-9]\d*)$/.test(name);
}

/** Whether distinct `names` are the indexes of a list without gaps, in any order. */
export function areAllIndexes(names: readonly string[]): boolean {
  return names.length > 0 && names.every((name) => isIndex(name) && Number(name) < names.length);
}
