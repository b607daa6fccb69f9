import type { TypeLike } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';
import type { Endpoint } from '../endpoint.js';
import type { Format } from '../media/formats.js';
import { isPatchType, subjectOf } from '../patch.js';
import { PROBLEM_TYPE, titleOf } from '../problems/problem.js';
import { PATH_OPTIONS } from '../request/parameters.js';
import { mayBeEmpty } from '../request/read-request.js';
import { hasContent } from '../response/write-response.js';
import { itemTypeOf, knownOptions, offersFor, parametersOf } from '../route-plan.js';
import type { Ask, Node, Use } from './document.js';

/** Fills in a part of an operation, once the schemas can be had. */
type Fill = (components: Node) => void;

function contentOf(
  formats: readonly Format[],
  use: Omit<Use, 'mapper'>,
  choices: readonly MapperOptions[],
  ask: Ask,
): () => Node {
  const asked = formats.map(({ essence, syntax, mapper }) => {
    const type = syntax === 'lines' ? (itemTypeOf(use.type) as TypeLike) : use.type;
    return { essence, schemas: choices.map((options) => ask({ ...use, type, mapper: mapper.with(options) })) };
  });
  return () =>
    Object.fromEntries(
      asked.map(({ essence, schemas }) => {
        const texts = new Set(schemas.map((schema) => JSON.stringify(schema())));
        const anyOf = [...texts].map((text) => JSON.parse(text));
        return [essence, { schema: anyOf.length === 1 ? anyOf[0] : { anyOf } }];
      }),
    );
}

function parameterOf(name: string, place: string, schema: Node, required: boolean, components: Node): Node {
  const { description, ...rest } = schema;
  const { type } = components[(schema.$ref ?? schema.allOf?.[0]?.$ref)?.split('/').pop()] ?? schema;
  const style = place === 'query' && type === 'object' && { style: 'deepObject', explode: true };
  return { name, in: place, required, ...(description && { description }), ...style, schema: rest };
}

function parameters(operation: Node, place: 'path' | 'query', use: Use, ask: Ask): Fill {
  const asked = ask({ ...use, inline: true });
  return (components) => {
    const { properties = {}, required = [] } = asked();
    for (const [name, schema] of Object.entries<Node>(properties)) {
      operation.parameters ??= [];
      const parameter = parameterOf(name, place, schema, place === 'path' || required.includes(name), components);
      const known = operation.parameters.find((each: Node) => each.name === name && each.in === place);
      if (known) Object.assign(known, parameter);
      else operation.parameters.push(parameter);
    }
  };
}

function requestBody(operation: Node, { route, plan }: Endpoint<never>, ask: Ask): Fill[] {
  const { body, read, documented } = route;
  if (!body) return [];
  const patch = isPatchType(body);
  const use = { type: subjectOf(body), direction: 'read', update: patch } as const;
  const content = contentOf(plan.intake.formats, use, knownOptions(read, documented?.read), ask);
  const { content: guessed, ...known } = operation.requestBody ?? {};
  operation.requestBody = { ...known, required: patch || !mayBeEmpty(body) };
  return [() => Object.assign(operation.requestBody, { content: content() })];
}

function responses(operation: Node, { route, plan }: Endpoint<never>, ask: Ask): Fill[] {
  const { response, status = 200, write, documented } = route;
  const types = { ...route.responses };
  if (response && !Object.keys(types).some((name) => name.startsWith('2'))) types[status] = response;
  return Object.entries(types).flatMap(([given, type]) => {
    const name = given.replace('xx', 'XX');
    const { content: guessed, description, ...known } = operation.responses[name] ?? {};
    const success = name.startsWith('2');
    const described = { description: description || (success ? 'Success' : titleOf(Number(name))), ...known };
    operation.responses[name] = described;
    if (success && mayBeEmpty(type)) operation.responses[204] ??= { description: 'No Content' };
    if (!hasContent(Number(name))) return [];
    const choices = knownOptions(write, documented?.write);
    const content = contentOf(offersFor(plan, type), { type, direction: 'write' }, choices, ask);
    return () => Object.assign(described, { content: content() });
  });
}

function problems(operation: Node, { route }: Endpoint<never>, $ref: string): void {
  const { params, query, body, response } = route;
  for (const [status, possible] of Object.entries({
    400: params ?? query ?? body,
    406: response,
    413: body,
    415: body,
  })) {
    if (!possible) continue;
    operation.responses[status] ??= { description: titleOf(Number(status)) };
    const described = operation.responses[status];
    if (!described.$ref) described.content = { ...described.content, [PROBLEM_TYPE]: { schema: { $ref } } };
  }
}

/** Takes out of `operation` what the framework has guessed, and returns what puts the endpoint's own in its place. */
export function describeOperation(operation: Node, endpoint: Endpoint<never>, problemRef: string, ask: Ask): Fill[] {
  const { route, options } = endpoint;
  const { params, query } = route;
  operation.responses ??= {};
  const fills = [...requestBody(operation, endpoint, ask), ...responses(operation, endpoint, ask)];
  const read = (type: TypeLike, more: MapperOptions): Use => ({
    type,
    direction: 'read',
    mapper: parametersOf(options).with(more),
  });
  if (params) fills.push(parameters(operation, 'path', read(params, PATH_OPTIONS), ask));
  if (query) fills.push(parameters(operation, 'query', read(query, {}), ask));
  problems(operation, endpoint, problemRef);
  return fills;
}
