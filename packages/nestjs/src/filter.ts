import { answerTo, type Outgoing, ProblemError } from '@mapwright/http';
import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { Platform } from './platform.js';
import { logFault, ProblemException } from './problem-exception.js';

/**
 * Sends problem documents. A `ProblemError` comes bare from a guard or middleware, which run before the interceptor.
 */
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly platform: Platform) {}

  catch(exception: ProblemException | ProblemError, host: ArgumentsHost): void {
    if (host.getType() !== 'http') throw exception;
    const answer = 'error' in exception ? answerTo(exception.error, () => {}) : answerTo(exception, logFault);
    this.platform.send(answer as Outgoing, host.switchToHttp().getResponse());
  }
}
Catch(ProblemException, ProblemError)(ProblemFilter);
