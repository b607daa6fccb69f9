import type { Path } from '@mapwright/annotations';

/** A place in a text. Both count from 1; a column counts UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** What kind of problem an issue is. Extensions may add their own. */
export type IssueCode =
  | 'wrong-type'
  | 'invalid-value'
  | 'lost-digits'
  | 'missing'
  | 'unexpected-null'
  | 'unknown-property'
  | 'closed-property'
  | 'duplicate'
  | 'no-match'
  | 'immutable'
  | 'unresolved'
  | 'cycle'
  | 'exception'
  | 'constraint'
  | (string & {});

/** One way in which data does not fit its type. */
export interface Issue extends Partial<Position> {
  readonly code: IssueCode;
  /** What was expected and found, where, and what would allow it. It never quotes a value. */
  readonly message: string;
  /** The heart of `message`, without the place, the names of classes' members and the advice for a model's author. */
  readonly reason: string;
  /** The wire names and indexes that lead to the value. */
  readonly path: Path;
  /** `path` as a JSON Pointer. */
  readonly pointer: string;
  /** What user code threw, for the code `'exception'`. */
  readonly cause?: unknown;
  /** For the code `'constraint'`: which one is broken, such as `'minLength'`. */
  readonly keyword?: string;
  /** The value that the model gives `keyword`. */
  readonly limit?: number | bigint | string | boolean;
}

/** An issue as a rule reports it, before its position is looked up. */
export interface Problem extends Pick<Issue, 'keyword' | 'limit'> {
  readonly code: IssueCode;
  readonly text: string;
  readonly path: Path;
  readonly hint?: string;
  /** The format's node at or nearest to the place. */
  node?: unknown;
  /** The class and member, such as `User.screenName`. */
  member?: string;
  readonly cause?: unknown;
}

/** A path as a JSON Pointer. With many paths, a shared `escaped` saves escaping each key again. */
export function pointerOf(path: Path, escaped = new Map<unknown, string>()): string {
  return path.reduce<string>((pointer, key) => {
    if (!escaped.has(key)) escaped.set(key, String(key).split('~').join('~0').split('/').join('~1'));
    return `${pointer}/${escaped.get(key)}`;
  }, '');
}

/** The keys in a JSON Pointer. */
export function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Keys come from input: in a message they must not flood a log or forge its lines. */
export function placeOf(path: Path): string {
  const shorten = (text: string): string => (text.length > 200 ? `${text.slice(0, 100)}…${text.slice(-100)}` : text);
  return JSON.stringify(shorten(pointerOf(path.map((key) => shorten(String(key)))))).slice(1, -1) || 'the root';
}

/** A problem as an issue, for a format that throws a `MappingError` of its own. */
export function toIssue(
  { code, text, path, hint, member, cause, keyword, limit }: Problem,
  position?: Position,
  escaped?: Map<unknown, string>,
): Issue {
  const details = [member, position && `line ${position.line}, column ${position.column}`].filter(Boolean).join(', ');
  const message = `At ${placeOf(path)}${details && ` (${details})`}: ${text}${hint ? `; ${hint}` : ''}`;
  return {
    code,
    message,
    reason: text,
    path,
    pointer: pointerOf(path, escaped),
    ...position,
    ...(cause !== undefined && { cause }),
    ...(keyword !== undefined && { keyword }),
    ...(limit !== undefined && { limit }),
  };
}
