import { MapperError } from '@mapwright/core';
import { DEFAULT_MAPPER } from '../media/formats.js';
import type { Outgoing } from '../response/outgoing.js';
import { PROBLEM_TYPE, type Problem } from './problem.js';
import { statusPhrase } from './status-phrases.js';

const BRAND = Symbol.for('mapwright.problem');

/** What a handler or a compressor may have said of another body before the error. */
const BODY_HEADERS = ['content-encoding', 'content-length', 'content-disposition', 'transfer-encoding'];

/**
 * Ends a request with a problem document. Handlers may throw it too. Its `cause` is never sent.
 *
 * @example
 * throw new ProblemError(404, { detail: 'There is no such user.' });
 */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly problem: Problem;
  /** More headers for the response. */
  readonly headers: Readonly<Record<string, string>>;

  constructor(
    readonly status: number,
    members: Partial<Problem> = {},
    options: ErrorOptions & { readonly headers?: Readonly<Record<string, string>> } = {},
  ) {
    super(members.detail ?? members.title ?? statusPhrase(status), options);
    this.problem = { type: 'about:blank', title: statusPhrase(status), status, ...members };
    this.headers = options.headers ?? {};
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** The document as a `Response`. Hono calls this on any error that has it. */
  getResponse(): Response {
    const { body, status, headers } = writeProblem(this);
    return new Response(body, { status, headers });
  }
}

function writeProblem({ status, problem, headers }: ProblemError): Outgoing & { readonly body: string } {
  const own = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
  return {
    status,
    headers: { ...own, 'content-type': `${PROBLEM_TYPE}; charset=utf-8` },
    stale: BODY_HEADERS,
    body: DEFAULT_MAPPER.writeValueAsString(problem),
  };
}

/** The problem that an error stands for. A mapper's error that no request explains is the service's own fault. */
export function problemOf(error: unknown): ProblemError | undefined {
  // The brand holds across the ESM and CJS copies of this package.
  if (BRAND in Object(error)) return error as ProblemError;
  return error instanceof MapperError ? new ProblemError(500, {}, { cause: error }) : undefined;
}

/** The response to a problem or a mapper's error, of which `log` gets the 5xx. Any other error is the framework's. */
export function answerTo(
  error: unknown,
  log: (fault: unknown) => void,
): (Outgoing & { readonly body: string }) | undefined {
  const problem = problemOf(error);
  if (problem && problem.status >= 500) log(problem.cause ?? problem);
  return problem && writeProblem(problem);
}
