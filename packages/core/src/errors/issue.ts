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
  | 'duplicate'
  | 'no-match'
  | 'immutable'
  | 'unresolved'
  | 'cycle'
  | 'exception'
  | (string & {});

/** One way in which data does not fit its type. */
export interface Issue extends Partial<Position> {
  readonly code: IssueCode;
  /** What was expected and found, where, and what would allow it. It never quotes a value. */
  readonly message: string;
  /** The wire names and indexes that lead to the value. */
  readonly path: Path;
  /** `path` as a JSON Pointer. */
  readonly pointer: string;
  /** What user code threw, for the code `'exception'`. */
  readonly cause?: unknown;
}

/** An issue as a rule reports it, before its position is looked up. */
export interface Problem {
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

export function pointerOf(path: Path): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Keys come from input: in a message they must not flood a log or forge its lines. */
export function placeOf(path: Path): string {
  const pointer = pointerOf(path);
  const short = pointer.length > 200 ? `${pointer.slice(0, 100)}…${pointer.slice(-100)}` : pointer;
  return JSON.stringify(short).slice(1, -1) || 'the root';
}

export function toIssue({ code, text, path, hint, member, cause }: Problem, position?: Position): Issue {
  const details = [member, position && `line ${position.line}, column ${position.column}`].filter(Boolean).join(', ');
  const message = `At ${placeOf(path)}${details && ` (${details})`}: ${text}${hint ? `; ${hint}` : ''}`;
  return { code, message, path, pointer: pointerOf(path), ...position, ...(cause !== undefined && { cause }) };
}
