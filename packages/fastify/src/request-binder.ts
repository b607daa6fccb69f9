import { badRequest, Endpoint, type Incoming, type ProblemIssue, problemOf } from '@mapwright/http';
import type { FastifyRequest } from 'fastify';

const PARTS = ['params', 'query', 'headers', 'cookies', 'body'] as const;

/** Fastify's names for the parts. */
const CONTEXTS = { path: 'params', query: 'querystring', header: 'headers', cookie: 'cookies', body: 'body' };

async function bindParts(endpoint: Endpoint<FastifyRequest>, incoming: Incoming<FastifyRequest>): Promise<void> {
  const { route } = endpoint;
  const { request } = incoming;
  const parts = await endpoint.read(incoming);
  for (const part of ['params', 'query', 'body'] as const) if (route[part]) request[part] = parts[part];
  // `request.cookies` is @fastify/cookie's, and sessions need it as it is.
  if (route.cookies) request.boundCookies = parts.cookies;
  if (route.headers) {
    // Fastify's types have every header's name in lower case.
    const members = Object.entries(Object(parts.headers)).map(([name, value]) => [name.toLowerCase(), value]);
    request.headers = { ...request.headers, ...Object.fromEntries(members) };
  }
}

/** One endpoint for each part, so that those which fit are bound whatever is wrong with another. */
function partEndpoints({ route, options }: Endpoint<FastifyRequest>): Endpoint<FastifyRequest>[] {
  const { params, query, headers, cookies, body, ...settings } = route;
  const declared = PARTS.filter((part) => route[part]);
  const routes = declared.length > 0 ? declared.map((part) => ({ ...settings, [part]: route[part] })) : [settings];
  return routes.map((each) => new Endpoint(each, options));
}

/** The issues of a request that could be parsed. As in Fastify, one that could not be is never the handler's. */
function attachableIssues(error: unknown): readonly ProblemIssue[] {
  const { status, issues } = problemOf(error)?.problem ?? {};
  if (status !== 400 || !issues?.length || issues.some(({ code }) => code === 'malformed' || code === 'limit')) {
    throw error;
  }
  return issues;
}

function validationError(issues: readonly ProblemIssue[]): FastifyRequest['validationError'] {
  const validation = issues.map(({ pointer, code, detail }) => ({
    instancePath: pointer,
    schemaPath: '#',
    keyword: code,
    params: {},
    message: detail,
  }));
  const validationContext = CONTEXTS[(issues[0] as ProblemIssue).in];
  return Object.assign(badRequest(issues), {
    statusCode: 400,
    code: 'FST_ERR_VALIDATION',
    validation,
    validationContext,
  });
}

/** Makes the function that binds a request. With `attach`, its issues become `request.validationError`. */
export function requestBinder(
  endpoint: Endpoint<FastifyRequest>,
  attach: boolean,
): (request: FastifyRequest, incoming: Incoming<FastifyRequest>) => Promise<void> {
  if (!attach) return (_request, incoming) => bindParts(endpoint, incoming);
  const endpoints = partEndpoints(endpoint);
  return async (request, incoming) => {
    const issues: ProblemIssue[] = [];
    for (const each of endpoints)
      await bindParts(each, incoming).catch((error) => issues.push(...attachableIssues(error)));
    if (issues.length > 0) request.validationError = validationError(issues);
  };
}
