import { DefinitionError } from '@mapwright/core';
import type { Endpoint } from '../endpoint.js';
import type { Ask, CollectSchemas, Node, Use } from './document.js';
import { describeOperation } from './operation.js';
import { problemSchema } from './problem-schema.js';

/** The extension by which an adapter marks an operation: a function from the operation to its `Endpoint`. */
export const OPERATION_KEY = 'x-mapwright';

const PREFIX = '#/components/schemas/';

function referencesIn(node: unknown, found = new Set<string>()): Set<string> {
  if (typeof node === 'string' && node.startsWith(PREFIX)) found.add(node.slice(PREFIX.length).split('/')[0] as string);
  else if (typeof node === 'object' && node !== null) for (const part of Object.values(node)) referencesIn(part, found);
  return found;
}

/**
 * A framework makes an empty component of a class whose decorators it does not know, under the name that ours needs.
 */
function dropOrphans(document: Node, once: Set<string>): void {
  const { schemas } = document.components;
  const still = referencesIn(document);
  const orphans = [...once].filter((name) => name in schemas && !still.has(name));
  for (const name of orphans) delete schemas[name];
  if (orphans.length > 0) dropOrphans(document, once);
}

/** A framework copies a descriptor as it would a schema, and the copy says nothing of the type. */
function refuseTypes(node: unknown, pointer: string): void {
  if (typeof node !== 'object' || node === null) return;
  const { kind, of } = node as Node;
  if (typeof kind === 'string' && Array.isArray(of) && 'detail' in node) {
    throw new DefinitionError([`The document has a Mapwright type at ${pointer}; convert it with toJsonSchema`]);
  }
  for (const [name, part] of Object.entries(node)) refuseTypes(part, `${pointer}/${name}`);
}

/** The framework's document may share objects among operations, and with the options that it was made from. */
function copy(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(copy);
  const plain = typeof node === 'object' && node !== null && Object.getPrototypeOf(node) === Object.prototype;
  return plain ? Object.fromEntries(Object.entries(node).map(([name, part]) => [name, copy(part)])) : node;
}

/** A framework's OpenAPI document, with the types and problems of each marked operation filled in. */
export function describeEndpoints<Document extends object>(given: Document, collectSchemas: CollectSchemas): Document {
  const document = copy(given) as Node;
  if (typeof document.openapi !== 'string') {
    throw new DefinitionError(['Schemas need an OpenAPI 3 document; give @fastify/swagger its openapi option']);
  }
  document.components = { ...document.components, schemas: document.components?.schemas ?? {} };
  const components: Node = document.components.schemas;
  const referenced = referencesIn(document);
  let problemName = 'ProblemDetails';
  while (problemName in components) problemName += '_';

  const uses: Use[] = [];
  let schemas: Node[] = [];
  const ask: Ask = (use) => {
    const index = uses.push(use) - 1;
    return () => schemas[index] as Node;
  };
  const fills = Object.values<Node>(document.paths ?? {})
    .flatMap((path) => Object.values<Node>(path))
    .flatMap((operation) => {
      const endpoint: Endpoint<never> | undefined = operation?.[OPERATION_KEY]?.(operation);
      delete operation?.[OPERATION_KEY];
      return endpoint ? describeOperation(operation, endpoint, PREFIX + problemName, ask) : [];
    });
  dropOrphans(document, referenced);
  refuseTypes(document, '#');
  if (uses.length > 0) components[problemName] = problemSchema();

  const target = document.openapi.startsWith('3.0') ? 'openapi-3.0' : 'openapi-3.1';
  const collected = collectSchemas(uses, { target, reservedNames: Object.keys(components) });
  Object.assign(components, collected.components.schemas);
  schemas = collected.schemas;
  for (const fill of fills) fill(components);
  return document as Document;
}
