import type { MapperOptions } from '@mapwright/core';
import { answerTo, Endpoint, type Outgoing, ProblemError } from '@mapwright/http';
import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { Application } from './application.js';
import type { Exchange } from './exchange.js';
import type { Platform } from './platform.js';
import { logFault, ProblemException } from './problem-exception.js';

/**
 * Sends problem documents. A `ProblemError` comes bare from a guard or middleware, which run before the interceptor,
 * and from a handler that is not Mapwright's.
 */
export class ProblemFilter implements ExceptionFilter {
  private readonly anyRoute: Endpoint<MapperOptions>;

  constructor(
    application: Application,
    private readonly platform: Platform,
    private readonly exchanges: WeakMap<object, Exchange>,
  ) {
    this.anyRoute = new Endpoint({}, application.options());
  }

  catch(exception: ProblemException | ProblemError, host: ArgumentsHost): Promise<void> {
    if (host.getType() !== 'http') throw exception;
    const [request, response] = host.getArgs();
    const error = 'error' in exception ? exception.error : exception;
    const exchange = this.exchanges.get(request);
    const endpoint = exchange?.handler.writing(exchange.serialization ?? exchange.handler.serialization, false);
    // The fault behind a `ProblemException` was logged when that was thrown.
    const log = (fault: unknown): unknown =>
      (error === exception || fault !== (error.cause ?? error)) && logFault(fault);
    const incoming = { ...this.platform.incoming(request, response), request: exchange?.writeOptions ?? {}, log };
    return (endpoint ?? this.anyRoute)
      .answer(incoming, error)
      .then((answer) => this.platform.send(answer as Outgoing, response))
      .catch((fault) =>
        this.platform.send(answerTo(new ProblemError(500, {}, { cause: fault }), logFault) as Outgoing, response),
      );
  }
}
Catch(ProblemException, ProblemError)(ProblemFilter);
