import type { Issue, Position } from './issue.js';

const BRAND = Symbol.for('mapwright.error');

/** Names an error class in a way that outlives minifying, and marks it for `instanceof` in another copy of core. */
function brand(type: { prototype: object }, name: string): void {
  const inherited: string[] = (type.prototype as { [BRAND]?: string[] })[BRAND] ?? [];
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [BRAND]: { value: [name, ...inherited] },
  });
}

function listed(lines: readonly string[], heading: string): string {
  return lines.length === 1 ? `${lines[0]}` : [heading, ...lines].join('\n- ');
}

function located(text: string, position: Position | undefined, hint: string | undefined): string {
  return `${text}${position ? ` at line ${position.line}, column ${position.column}` : ''}${hint ? `; ${hint}` : ''}`;
}

/** What all of Mapwright's errors extend. `instanceof` holds across the ESM and CJS copies of the package. */
export class MapperError extends Error {
  /** In a stream, the index of the record, counting from 0. */
  declare readonly index?: number;

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass on the right of instanceof
    const { prototype } = this;
    const own: string[] | undefined = Object.getOwnPropertyDescriptor(prototype, BRAND)?.value;
    if (!own) return Object.prototype.isPrototypeOf.call(prototype, value as object);
    return (value as { [BRAND]?: unknown[] } | undefined)?.[BRAND]?.includes(own[0]) === true;
  }
}
brand(MapperError, 'MapperError');

/** The model or the options are wrong. */
export class DefinitionError extends MapperError {
  /** Each mistake, with its fix. */
  readonly problems: readonly string[];

  constructor(problems: readonly string[], options?: ErrorOptions) {
    super(listed(problems, `${problems.length} definition mistakes:`), options);
    this.problems = problems;
  }
}
brand(DefinitionError, 'DefinitionError');

/** The text is malformed. */
export class ParseError extends MapperError {
  readonly line: number;
  readonly column: number;

  constructor(text: string, position: Position, hint?: string) {
    super(located(text, position, hint));
    this.line = position.line;
    this.column = position.column;
  }
}
brand(ParseError, 'ParseError');

/** The data does not fit its type, on reading or writing. Its `cause` is the first exception from user code. */
export class MappingError extends MapperError {
  readonly issues: readonly Issue[];
  /** Whether binding stopped at `limits.maxIssues`, so that there may be more. */
  readonly truncated: boolean;

  constructor(issues: readonly Issue[], truncated = false) {
    const heading = `${issues.length} issues${truncated ? ', where limits.maxIssues stopped the search' : ''}:`;
    const thrown = issues.find((issue) => 'cause' in issue);
    super(
      listed(
        issues.map((issue) => issue.message),
        heading,
      ),
      thrown && { cause: thrown.cause },
    );
    this.issues = issues;
    this.truncated = truncated;
  }
}
brand(MappingError, 'MappingError');

/** The data is deeper or longer than one of the `limits` allows. */
export class LimitError extends MapperError {
  /** The limit's name, such as `'maxDepth'`. */
  readonly limit: string;
  readonly line?: number;
  readonly column?: number;

  constructor(limit: string, text: string, position?: Position, hint = `limits.${limit} sets the limit`) {
    super(located(text, position, hint));
    this.limit = limit;
    this.line = position?.line;
    this.column = position?.column;
  }
}
brand(LimitError, 'LimitError');

/** Engines differ in the class of this error, and agree only roughly on its text. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}
