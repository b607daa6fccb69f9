import { answerTo, type Outgoing, ProblemError } from '@mapwright/http';
import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { Exchange } from './exchange.js';
import type { Platform } from './platform.js';
import { logFault, ProblemException } from './problem-exception.js';
import { exactValues } from './response/json-values.js';

/**
 * Sends problem documents. A `ProblemError` comes bare from a guard or middleware, which run before the interceptor.
 */
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly platform: Platform,
    private readonly exchanges: WeakMap<object, Exchange>,
  ) {}

  catch(exception: ProblemException | ProblemError, host: ArgumentsHost): void {
    if (host.getType() !== 'http') throw exception;
    const error = 'error' in exception ? exception.error : exception;
    const answer = answerTo(
      this.written(error, host.switchToHttp().getRequest()),
      error === exception ? logFault : () => {},
    );
    this.platform.send(answer as Outgoing, host.switchToHttp().getResponse());
  }

  /** A problem with the models among its members written as its route writes them. */
  private written(error: ProblemError, request: object): ProblemError {
    try {
      const members = this.exchanges.get(request)?.withInstancesWritten(error.problem, exactValues) ?? error.problem;
      const { status, headers, cause } = error;
      return members === error.problem ? error : new ProblemError(status, members, { headers, cause });
    } catch (cause) {
      logFault(cause);
      return new ProblemError(500);
    }
  }
}
Catch(ProblemException, ProblemError)(ProblemFilter);
