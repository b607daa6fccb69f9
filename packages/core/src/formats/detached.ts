/**
 * A copy of a slice of a document, for a user to keep. Engines make a slice a view of the whole, which then cannot be
 * freed. Joining it to another string has them copy it.
 */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}
