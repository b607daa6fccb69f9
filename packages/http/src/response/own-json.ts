import { DEFAULT_MAPPER } from '../media/formats.js';
import type { HttpOptions } from '../options.js';
import { ProblemError } from '../problems/problem-error.js';
import type { Route } from '../route.js';
import { optionsFor } from '../route-options.js';
import { responseTypeOf } from './write-response.js';

// JSON that a handler sends by other means than returning it: a framework's own method, or a problem's members.

/** Whether no instance is in a value, so that no decorator or mix-in could hide any of it. */
function isPlain(value: unknown, seen = new Set<unknown>()): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Date || seen.has(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  if (![null, Object.prototype, Array.prototype].includes(prototype) && !(value instanceof Error)) return false;
  seen.add(value);
  return Object.values(value).every((member) => isPlain(member, seen));
}

export function writeOwnJson<Request>(
  value: unknown,
  status: number | undefined,
  request: Request,
  route: Route<Request>,
  { mapper = DEFAULT_MAPPER }: HttpOptions,
): string | Promise<string> | undefined {
  const type = status === undefined ? undefined : responseTypeOf(route, status);
  const isError = !type && (status === undefined || status >= 400);
  if (value === undefined || (isError && isPlain(value))) return undefined;
  const options = optionsFor(route.write, request);
  const write = (chosen: Awaited<typeof options>): string =>
    mapper.writeValueAsString(value, { ...chosen, type, ...(isError && { wrapRoot: false }) });
  return options instanceof Promise ? options.then(write) : write(options);
}

/** The problem with the instances among its members as `write` gives them, so that views and mix-ins hold there too. */
export async function withWrittenMembers(
  error: ProblemError,
  write: (value: unknown) => ReturnType<typeof writeOwnJson>,
): Promise<ProblemError> {
  if (isPlain(error.problem)) return error;
  const members: Record<string, unknown> = { ...error.problem };
  for (const [name, value] of Object.entries(members)) {
    const text = await write(value);
    if (text !== undefined) members[name] = DEFAULT_MAPPER.readTree(text, { exactNumbers: true });
  }
  return new ProblemError(error.status, members, { headers: error.headers, cause: error.cause ?? error });
}
