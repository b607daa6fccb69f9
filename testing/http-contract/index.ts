import type { Server } from 'node:http';
import { afterAll, beforeAll, beforeEach, describe } from 'vitest';
import { describeBodies } from './bodies.js';
import { call, open } from './client.js';
import { describeProblems } from './problems.js';
import { describeResponses } from './responses.js';
import { freshState, options, routesFor } from './routes.js';
import { describeStreams } from './streams.js';
import { allFormatRoutes, allFormats, describeYamlAndCsv } from './yaml-and-csv.js';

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

/** Serves the routes for the tests of the current group. */
function serveRoutes(framework: Framework, routes, serviceOptions) {
  const state = freshState();
  let server: Server;
  beforeAll(async () => {
    server = await framework.start(routes(framework.header, state), serviceOptions, (fault) =>
      state.faults.push(fault),
    );
  }, 60_000);
  beforeEach(() => void Object.assign(state, freshState()));
  afterAll(() => stop(server));
  return {
    state,
    call: (...args) => call(portOf(server), ...args),
    open: (...args) => open(portOf(server), ...args),
  };
}

/** What every adapter must do, tried against the real framework over real connections. */
export function describeContract(name: string, framework: Framework): void {
  describe(name, () => {
    const subject = serveRoutes(framework, routesFor, options);
    describeBodies(subject);
    describeResponses(subject);
    describeProblems(subject);
    describeStreams(subject);
  });
  describe(`${name} with YAML and CSV`, () => describeYamlAndCsv(serveRoutes(framework, allFormatRoutes, allFormats)));
}
