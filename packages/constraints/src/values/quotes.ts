/** A run of this many characters from the input counts as a quotation. A shorter value counts where it stands alone. */
const RUN = 8;

const isWordAt = (text: string, index: number): boolean => /[\p{L}\p{N}]/u.test(text[index] ?? '');

function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; start++) {
    if (start + RUN <= text.length) pieces.push(text.slice(start, start + RUN));
    if (isWordAt(text, start - 1)) continue;
    for (let end = start + 1; end < start + RUN && end <= text.length; end++) {
      if (!isWordAt(text, end)) pieces.push(text.slice(start, end));
    }
  }
  return pieces;
}

/** The strings and numbers in `data` at any depth, as text. */
function* textsIn(data: unknown): Generator<string> {
  const values = new Set([data]);
  for (const value of values) {
    if (['string', 'number', 'bigint'].includes(typeof value)) yield String(value);
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    const shown = value instanceof Date ? [value.toJSON(), String(value)] : value instanceof URL ? [value.href] : [];
    const held = value instanceof Map || value instanceof Set ? value.values() : Object.values(value);
    for (const each of [...shown, ...held]) values.add(each);
  }
}

/** Those of `messages` that repeat some value in `data`, whole or in part, in any letter case. */
export function quoting(messages: readonly string[], data: unknown): Set<string> {
  const byPiece = new Map<string, Set<string>>();
  for (const message of new Set(messages)) {
    for (const piece of piecesOf(message.toLowerCase())) {
      byPiece.set(piece, (byPiece.get(piece) ?? new Set<string>()).add(message));
    }
  }
  const found = new Set<string>();
  for (const given of textsIn(data)) {
    const text = given.trim().toLowerCase();
    for (let start = 0; start === 0 || start + RUN <= text.length; start++) {
      const piece = text.slice(start, start + RUN);
      for (const message of byPiece.get(piece) ?? []) found.add(message);
      byPiece.delete(piece);
    }
  }
  return found;
}
