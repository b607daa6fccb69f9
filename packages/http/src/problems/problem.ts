/** One way in which a request does not fit its route. It never quotes a value. */
export interface ProblemIssue {
  readonly in: 'path' | 'query' | 'header' | 'cookie' | 'body';
  /** A JSON Pointer of wire names. */
  readonly pointer: string;
  /** The code of the mapper's issue, or `'malformed'` or `'limit'`. */
  readonly code: string;
  readonly detail: string;
  /** For the code `'constraint'`: which one is broken, such as `'minLength'`. */
  readonly keyword?: string;
  /** The value that the model gives `keyword`. A bigint is given as its text. */
  readonly limit?: number | string | boolean;
  readonly line?: number;
  readonly column?: number;
}

/** A problem document, as RFC 9457 defines it. */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail?: string;
  readonly instance?: string;
  readonly issues?: readonly ProblemIssue[];
  /** Whether binding stopped at `limits.maxIssues`, so that there may be more. */
  readonly truncated?: boolean;
  readonly [extension: string]: unknown;
}

export const PROBLEM_TYPE = 'application/problem+json';
