import type { TypeLike } from '@mapwright/annotations';
import { negotiate } from './media/negotiate.js';
import type { HttpOptions } from './options.js';
import { ProblemError } from './problems/problem-error.js';
import type { Incoming } from './request/incoming.js';
import { type Parts, readRequest } from './request/read-request.js';
import type { Outgoing } from './response/outgoing.js';
import { responseTypeOf, writeResponse } from './response/write-response.js';
import type { Route } from './route.js';
import { offersFor, planRoute, type RoutePlan } from './route-plan.js';

/**
 * One route, planned. An adapter calls `read` before the handler and `write` after it, and gives what either throws to
 * `answerTo`.
 */
export class Endpoint<Request> {
  /** @internal */
  readonly plan: RoutePlan;

  /** Throws a `DefinitionError` for a mistake in the route or its types. */
  constructor(
    readonly route: Route<Request>,
    readonly options: HttpOptions,
  ) {
    this.plan = planRoute(route, options);
  }

  /** Refuses a request whose answer the client would not take, and then binds its parts. */
  async read(incoming: Incoming<Request>): Promise<Parts> {
    const { route, plan } = this;
    const offers = route.response && offersFor(plan, route.response);
    if (offers && !negotiate(incoming.header('accept'), offers)) {
      const detail = `Accept must allow one of: ${offers.map(({ essence }) => essence).join(', ')}.`;
      throw new ProblemError(406, { detail }, { headers: { vary: 'Accept' } });
    }
    return readRequest(incoming, route, plan, this.options);
  }

  write(incoming: Incoming<Request>, value: unknown, status: number = this.route.status ?? 200): Promise<Outgoing> {
    return writeResponse(value, status, incoming, this.route, this.plan);
  }

  /** The type that the route declares for a status. */
  responseType(status: number): TypeLike | undefined {
    return responseTypeOf(this.route, status);
  }
}
