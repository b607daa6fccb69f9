import type { TypeLike } from '@mapwright/annotations';
import { listed } from './media/formats.js';
import { negotiate } from './media/negotiate.js';
import type { HttpOptions } from './options.js';
import { answerTo, ProblemError, problemOf } from './problems/problem-error.js';
import type { Incoming } from './request/incoming.js';
import { type Parts, readRequest } from './request/read-request.js';
import type { Outgoing } from './response/outgoing.js';
import { withWrittenMembers, writeOwnJson } from './response/own-json.js';
import { type Preset, responseTypeOf, writeResponse } from './response/write-response.js';
import type { Route } from './route.js';
import { offersFor, planRoute, type RoutePlan } from './route-plan.js';

/**
 * One route, planned. An adapter calls `read` before the handler and `write` after it, and gives what either throws to
 * `answer`.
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
      const detail = `Accept must allow one of: ${listed(offers)
        .map(({ mediaType }) => mediaType)
        .join(', ')}.`;
      throw new ProblemError(406, { detail }, { headers: { vary: 'Accept' } });
    }
    return readRequest(incoming, route, plan, this.options);
  }

  write(
    incoming: Incoming<Request>,
    value: unknown,
    status: number = this.route.status ?? 200,
    preset: Preset = {},
  ): Promise<Outgoing> {
    return writeResponse(value, status, incoming, this, preset);
  }

  /**
   * The text for a framework's own way to send JSON, such as `res.json`. It is a promise only if the route's `write`
   * function is async. Leave out `status` in an error handler, whose value no declared type describes. `undefined` means
   * that the value is an error's plain data, with nothing to hide, which the framework may write itself.
   */
  writeJson({ request }: Incoming<Request>, value: unknown, status?: number): string | Promise<string> | undefined {
    return writeOwnJson(value, status, request, this.route, this.options);
  }

  /** As `answerTo`, but instances among a problem's members are written under the route's mapper and options. */
  async answer(incoming: Incoming<Request>, error: unknown): Promise<ReturnType<typeof answerTo>> {
    const problem = problemOf(error);
    if (!problem) return undefined;
    const written = await withWrittenMembers(problem, (value) => this.writeJson(incoming, value)).catch(
      (cause) => new ProblemError(500, {}, { cause }),
    );
    return answerTo(written, incoming.log);
  }

  /** The type that the route declares for a status. */
  responseType(status: number): TypeLike | undefined {
    return responseTypeOf(this.route, status);
  }
}
