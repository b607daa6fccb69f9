/** Edits between two names, where swapping neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Number.POSITIVE_INFINITY;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swapped));
    }
  }
  return at(a.length, b.length);
}

const letters = (name: string): string => name.toLowerCase().replace(/[_\-.]/g, '');

/**
 * The one of `names` that `given` is most likely a misspelling of, if any is close. For "did you mean" in messages.
 *
 * @example
 * nearestName('acess', ['name', 'access']); // 'access'
 */
export function nearestName(given: string, names: readonly string[]): string | undefined {
  const typed = letters(given);
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 1;
  for (const name of names) {
    const edits = Math.abs(letters(name).length - typed.length) < least ? distance(typed, letters(name)) : least;
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}
