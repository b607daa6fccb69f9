import { type ProblemError, problemOf } from '@mapwright/http';
import { HttpException, Logger } from '@nestjs/common';

/** A problem as an `HttpException`, so that an application's own filters find the right status and document. */
export class ProblemException extends HttpException {
  constructor(readonly error: ProblemError) {
    super(error.problem, error.status, { cause: error.cause });
    this.message = error.message;
  }
}

export function logFault(fault: unknown): void {
  new Logger('Mapwright').error(fault);
}

/** Throws `error` as Nest should see it. A fault is logged here, since another filter than ours may take it. */
export function rethrow(error: unknown): never {
  const problem = problemOf(error);
  if (!problem) throw error;
  if (problem.status >= 500) logFault(problem.cause ?? problem);
  throw new ProblemException(problem);
}
