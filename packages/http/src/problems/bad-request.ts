import { type Issue, LimitError, MappingError, ParseError } from '@mapwright/core';
import type { HttpOptions } from '../options.js';
import type { ProblemIssue } from './problem.js';
import { ProblemError, problemOf } from './problem-error.js';

/** Keys come from input, and each issue below a long one would repeat it. */
const MAX_POINTER = 1000;

const LIMITS: Readonly<Record<string, string>> = {
  maxDepth: 'the nesting is too deep',
  maxNumberLength: 'a number is too long',
  maxDocumentLength: 'the text is too long',
};

const shorten = (pointer: string): string =>
  pointer.length > MAX_POINTER ? pointer.slice(0, pointer.lastIndexOf('/', MAX_POINTER)) : pointer;

/** A framework may write the document with `JSON.stringify`, which throws on a bigint. */
const constraintOf = ({ keyword, limit }: Issue): Pick<ProblemIssue, 'keyword' | 'limit'> => ({
  ...(keyword !== undefined && { keyword }),
  ...(limit !== undefined && { limit: typeof limit === 'bigint' ? String(limit) : limit }),
});

/** The 400 for a list of issues. */
export function badRequest(
  issues: readonly ProblemIssue[],
  { truncated, ...options }: ErrorOptions & { readonly truncated?: boolean } = {},
): ProblemError {
  const count = `${truncated ? 'at least ' : ''}${issues.length} ${issues.length === 1 ? 'issue' : 'issues'}`;
  const members = {
    detail: `The request has ${count}.`,
    issues: issues.map((issue) => ({ ...issue, pointer: shorten(issue.pointer) })),
    ...(truncated && { truncated }),
  };
  return new ProblemError(400, members, options);
}

/** Gathers what is wrong with the parts of one request. */
export class Findings {
  private readonly issues: ProblemIssue[] = [];
  private truncated = false;
  private cause: unknown;

  constructor(private readonly explain: HttpOptions['explain']) {}

  /** Set if the body is not read from the text that was sent, whose lines and columns are then unknown. @internal */
  reprinted = false;

  add(issue: ProblemIssue): undefined {
    this.issues.push(this.reprinted && issue.in === 'body' ? { ...issue, line: undefined, column: undefined } : issue);
  }

  /** Runs `read`, and notes its error if the input is to blame. */
  attempt(part: ProblemIssue['in'], read: () => unknown): unknown {
    try {
      return read();
    } catch (error) {
      this.note(part, error);
      this.cause ??= error;
      return undefined;
    }
  }

  throwIfAny(): void {
    if (this.issues.length > 0) throw badRequest(this.issues, { truncated: this.truncated, cause: this.cause });
  }

  private note(part: ProblemIssue['in'], error: unknown): void {
    if (error instanceof MappingError) {
      this.truncated ||= error.truncated;
      for (const issue of error.issues) {
        const { pointer, code, line, column } = issue;
        this.add({
          in: part,
          pointer,
          code,
          detail: this.detailOf(issue, error),
          ...constraintOf(issue),
          line,
          column,
        });
      }
    } else if (error instanceof ParseError) {
      // A parser's message may show the text where it stopped.
      const { line, column } = error;
      this.add({ in: part, pointer: '', code: 'malformed', detail: 'the text is malformed', line, column });
    } else if (error instanceof LimitError) {
      const { limit, line, column } = error;
      this.add({ in: part, pointer: '', code: 'limit', detail: LIMITS[limit] ?? 'the text is too big', line, column });
    } else {
      throw error;
    }
  }

  private detailOf({ code, reason, cause }: Issue, error: MappingError): string {
    if (code !== 'exception') return reason;
    // Nothing was thrown, so this is a mistake in the model, such as an async check.
    if (cause === undefined) throw error;
    if (problemOf(cause) === cause) throw cause;
    return this.explain?.(cause) ?? 'the value was refused';
  }
}
