import { t } from '@mapwright/annotations';
import { describeEndpoints, OPERATION_KEY } from '@mapwright/http';
import { collectSchemas } from '@mapwright/schema';
import { ComponentNames } from './openapi/component-names.js';
import { otherKeywords } from './openapi/keywords.js';
import { handlerOf } from './openapi/marks.js';
import { documentedEndpoint, dropMemberNames } from './openapi/operation.js';
import { type Node, renamed } from './openapi/references.js';

export { markOperations } from './openapi/marks.js';

/** Holds swagger's request body, and so keeps its components in use, while the operation is filled in. */
const SWAGGER_BODY = 'x-mapwright-body';

const operationsOf = (document: Node): Node[] =>
  Object.values<Node>(document.paths ?? {})
    .flatMap((path) => Object.values<Node>(path))
    .filter((operation) => typeof operation === 'object' && operation !== null);

/** Puts in the place of an operation's mark what `describeEndpoints` looks for. */
function prepare(operation: Node): void {
  const endpoint = documentedEndpoint(handlerOf(operation), operation);
  operation[OPERATION_KEY] = () => endpoint;
  dropMemberNames(operation, endpoint);
  // Of a body that Mapwright takes as plain values, swagger knows more.
  if (endpoint.route.body === t.any && operation.requestBody) operation[SWAGGER_BODY] = operation.requestBody;
}

/**
 * A document of @nestjs/swagger's, with the routes' types filled in.
 *
 * @example
 * SwaggerModule.setup('docs', app, withSchemas(SwaggerModule.createDocument(app, config)));
 */
export function withSchemas<Document extends object>(document: Document): Document {
  const copy = renamed(document as Node, new Map());
  for (const operation of operationsOf(copy)) if (OPERATION_KEY in operation) prepare(operation);

  const names = new ComponentNames();
  const more = { modules: [otherKeywords()] };
  const described = describeEndpoints(copy, (uses, { reservedNames, ...options }) => {
    const merging = uses.map((use) => ({ ...use, mapper: use.mapper.with(more) }));
    return names.apart(collectSchemas(merging, options), reservedNames);
  });
  for (const operation of operationsOf(described).filter((each) => SWAGGER_BODY in each)) {
    operation.requestBody = operation[SWAGGER_BODY];
    delete operation[SWAGGER_BODY];
  }
  return names.settle(described) as Document;
}
