import { DefinitionError } from '@mapwright/core';
import { isModel } from './models.js';

/** Other libraries' schemas have functions in them, and examples may have any shape, so this goes by sure signs. */
function isStray(node: unknown): boolean {
  const { kind, of, patches } = Object(node);
  if (typeof node === 'function') return isModel(node);
  return (
    (typeof kind === 'string' && Array.isArray(of) && 'detail' in (node as object)) || (patches && isStray(patches))
  );
}

function strayIn(node: unknown, path: string, seen: Set<unknown>): string | undefined {
  if (isStray(node)) return path;
  const plain = Array.isArray(node) || (node && Object.getPrototypeOf(node) === Object.prototype);
  if (!plain || seen.has(node)) return undefined;
  seen.add(node);
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(node))) {
    const found = strayIn(value, `${path}.${name}`, seen);
    if (found) return found;
  }
  return undefined;
}

/** Throws for a Mapwright type inside a JSON Schema, where Fastify would take it to allow anything. */
export function refuseStrayTypes(schema: unknown, owner: string, path: string): void {
  const found = strayIn(schema, path, new Set());
  if (!found) return;
  const fix = "make the whole part one type, such as t.object({ … }), and put it in the route's schema";
  throw new DefinitionError([`${owner} has a Mapwright type inside a JSON Schema, at ${found}; ${fix}`]);
}
