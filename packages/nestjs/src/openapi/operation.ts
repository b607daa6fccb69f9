import { type Anything, type TypeLike, t } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { presentWire } from '@mapwright/core/extension';
import { Endpoint } from '@mapwright/http';
import { apiPropertiesOf } from '../audit/other-decorators.js';
import { isDecorated } from '../declared-type.js';
import type { PlannedHandler } from '../routes.js';
import type { Node } from './references.js';

/** The Mapwright classes that `@ApiResponse` or the CLI plugin gives for success, by status. */
function documentedResponses({ controller, method }: PlannedHandler, operation: Node): Record<string, TypeLike> {
  const given = [controller, method].map((holder) => Reflect.getMetadata('swagger/apiResponse', holder));
  const entries = Object.entries<Anything>(Object.assign({}, ...given))
    .filter(
      ([status, { type }]) => status.startsWith('2') && status in Object(operation.responses) && isDecorated(type),
    )
    .map(([status, { type, isArray }]) => [status, isArray ? t.array(type) : type]);
  return Object.fromEntries(entries);
}

/** The endpoint to describe. The mapper writes a handler's result even if only swagger has been told its class. */
export function documentedEndpoint(handler: PlannedHandler, operation: Node): Endpoint<unknown> {
  const { endpoint, answersItself } = handler;
  const { route, options } = endpoint;
  const responses = route.response || answersItself ? {} : documentedResponses(handler, operation);
  if (Object.keys(responses).length === 0) return endpoint;
  try {
    return new Endpoint({ ...route, responses: { ...responses, ...route.responses } }, options);
  } catch (error) {
    // A generic class, for one, has no schema without its arguments, and stays as swagger made it.
    if (error instanceof DefinitionError) return endpoint;
    throw error;
  }
}

/** Swagger lists a query class's members by their own names, whether or not input can use those. */
export function dropMemberNames(operation: Node, { route: { query }, options }: Endpoint<unknown>): void {
  if (typeof query !== 'function' || !query.prototype || !options.parameters || !operation.parameters) return;
  const wire = presentWire(options.parameters.describe(query, 'read').rule);
  if (wire.kind !== 'object' || !wire.class) return;
  const members = apiPropertiesOf(wire.class);
  const renamed = wire.properties.filter(({ property }) => members.has(property.member));
  const stale = renamed.map(({ property }) => members.get(property.member)?.name ?? property.member);
  const names = wire.properties.flatMap(({ name, aliases }) => [name, ...aliases]);
  operation.parameters = operation.parameters.filter(
    ({ name, in: place }: Node) => place !== 'query' || !stale.includes(name) || names.includes(name),
  );
}
