/** Throws a `TypeError` for an argument that the compiler would have refused, had it been asked. */
export function checkArgument(fits: boolean, owner: string, expected: string): void {
  if (!fits) throw new TypeError(`${owner} takes ${expected}`);
}
