import type { Server } from 'node:http';
import { afterAll, beforeAll, beforeEach, describe } from 'vitest';
import { describeBodies } from './bodies.js';
import { call, open } from './client.js';
import { describeProblems } from './problems.js';
import { describeResponses } from './responses.js';
import { freshState, options, routesFor } from './routes.js';
import { describeStreams } from './streams.js';

export { call } from './client.js';
export { Admin, options, Public, User, user } from './routes.js';

export interface Framework {
  /** Reads a header of the framework's own kind of request. */
  header(request, name: string): string | undefined;
  /**
   * Serves the routes on 127.0.0.1. It sets `Vary: Origin` before them, gives what is logged as an error to `log`,
   * and has an error handler of its own that answers 599.
   */
  start(routes, options, log: (fault: unknown) => void): Promise<Server>;
}

export const portOf = (server): number => server.address().port;

export function stop(server): Promise<void> {
  server.closeAllConnections();
  return new Promise((resolve) => server.close(resolve));
}

/** What every adapter must do, tried against the real framework over real connections. */
export function describeContract(name: string, framework: Framework): void {
  describe(name, () => {
    const state = freshState();
    let server: Server;
    beforeAll(async () => {
      server = await framework.start(routesFor(framework.header, state), options, (fault) => state.faults.push(fault));
    }, 60_000);
    beforeEach(() => void Object.assign(state, freshState()));
    afterAll(() => stop(server));

    const subject = {
      state,
      call: (...args) => call(portOf(server), ...args),
      open: (...args) => open(portOf(server), ...args),
    };
    describeBodies(subject);
    describeResponses(subject);
    describeProblems(subject);
    describeStreams(subject);
  });
}
