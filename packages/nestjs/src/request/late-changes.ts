import { type Anything, type TypeLike, t } from '@mapwright/annotations';
import { type Endpoint, Findings } from '@mapwright/http';
import { classOf, define, isObject, isPlain } from '../objects.js';
import { propertiesOf } from '../wires.js';
import { PLACES } from './validation.js';

// Interceptors run after binding, so what they change on the request is carried over to the bound values.

/** Takes back a plain copy of the bound body, as in `request.body = { ...request.body, tenant }`. */
export function adoptBody(request: Anything, bound: Anything): void {
  const { body } = request;
  if (body === bound || !isPlain(body) || !classOf(bound) || Array.isArray(bound)) return;
  for (const key of Object.keys(bound)) if (!Object.hasOwn(body, key)) delete bound[key];
  for (const [key, value] of Object.entries(body)) if (bound[key] !== value) define(bound, key, value);
  define(request, 'body', bound);
}

/** Sets the members of a bound query or path whose keys on the request differ from `before`. */
export function adoptParameters(
  { route, options }: Endpoint<unknown>,
  part: 'params' | 'query',
  before: Record<string, unknown>,
  after: Record<string, unknown>,
  bound: unknown,
): void {
  const changed = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key]);
  const { parameters } = options;
  if (changed.length === 0 || !parameters || !isObject(bound)) return;
  const properties = propertiesOf(parameters.describe(route[part] as TypeLike, 'read').rule);
  const findings = new Findings(options.explain);
  for (const key of changed) {
    const { property } = properties.find(({ name, property }) => name === key || property.member === key) ?? {};
    const value = after[key];
    // Where the client has sent a member that is closed to it, the value may be its own, trimmed or the like.
    if (!property && Object.hasOwn(before, key)) continue;
    const holder = property?.type && typeof value === 'string' && t.object({ [key]: property.type });
    const read = (): unknown =>
      Object(parameters.readValue({ [key]: value }, holder as TypeLike, { naming: null, wrapRoot: false }))[key];
    if (property || !Object.keys(before).some((each) => before[each] === value && !Object.hasOwn(after, each))) {
      define(bound, property?.member ?? key, holder ? findings.attempt(PLACES[part], read) : value);
    }
  }
  findings.throwIfAny();
}
