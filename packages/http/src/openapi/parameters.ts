import type { Endpoint } from '../endpoint.js';
import { PATH_OPTIONS } from '../request/parameters.js';
import { parametersOf } from '../route-plan.js';
import type { Ask, Fill, Node, Use } from './document.js';
import { fieldsOf, isNested, withoutNull } from './shapes.js';

type Place = 'path' | 'query' | 'header' | 'cookie';

function parameterOf(name: string, place: Place, schema: Node, required: boolean, components: Node): Node {
  const { description, ...rest } = schema;
  const style = place === 'query' && isNested(schema, components) && { style: 'deepObject', explode: true };
  return { name, in: place, required, ...(description && { description }), ...style, schema: withoutNull(rest) };
}

/** An exploded object puts each of its entries in the query under its own key, so its name is never sent. */
function freeForm(values: Node, taken: readonly Node[]): Node {
  let name = 'parameters';
  while (taken.some((each) => each.name === name)) name += '_';
  const schema = { type: 'object', additionalProperties: withoutNull(values) };
  return { name, in: 'query', required: false, style: 'form', explode: true, schema };
}

function parameters(operation: Node, place: Place, use: Pick<Use, 'type' | 'mapper'>, ask: Ask): Fill {
  const asked = ask({ type: use.type, mapper: use.mapper, direction: 'read', inline: true });
  const keyOf = (name: unknown): unknown => (place === 'header' ? String(name).toLowerCase() : name);
  return (components) => {
    const { named, rest } = fieldsOf(asked(), components);
    const listed = named.map(({ name, schema, required }) =>
      parameterOf(name, place, schema, required || place === 'path', components),
    );
    if (rest && place === 'query') listed.push(freeForm(rest, listed));
    for (const parameter of listed) {
      operation.parameters ??= [];
      const known = operation.parameters.find(
        (each: Node) => keyOf(each.name) === keyOf(parameter.name) && each.in === place,
      );
      if (known) Object.assign(known, parameter);
      else operation.parameters.push(parameter);
    }
  };
}

/** Lists the members of a route's typed path, query, headers and cookies. */
export function describeParameters(operation: Node, { route, plan, options }: Endpoint<never>, ask: Ask): Fill[] {
  const { params, query } = route;
  const uses = {
    path: params && { type: params, mapper: parametersOf(options).with(PATH_OPTIONS) },
    query: query && { type: query, mapper: parametersOf(options) },
    header: plan.headers,
    cookie: plan.cookies,
  };
  return Object.entries(uses).flatMap(([place, use]) => (use ? parameters(operation, place as Place, use, ask) : []));
}
