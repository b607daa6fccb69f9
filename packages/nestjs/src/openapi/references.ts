import type { Anything } from '@mapwright/annotations';

/** A part of an OpenAPI document. */
export type Node = Record<string, Anything>;

const PREFIX = '#/components/schemas/';

const isPlain = (node: unknown): node is Node =>
  typeof node === 'object' && node !== null && Object.getPrototypeOf(node) === Object.prototype;

/** A copy of `node` whose references follow components that have been renamed. */
export function renamed<T>(node: T, names: ReadonlyMap<string, string>): T {
  if (typeof node === 'string') {
    const name = node.startsWith(PREFIX) && names.get(node.slice(PREFIX.length));
    return (name ? PREFIX + name : node) as T;
  }
  if (Array.isArray(node)) return node.map((item) => renamed(item, names)) as T;
  if (!isPlain(node)) return node;
  return Object.fromEntries(Object.entries(node).map(([key, part]) => [key, renamed(part, names)])) as T;
}

/** The components that a document's operations lead to, and those that `also` names. */
export function usedComponents(document: Node, also: readonly string[] = []): Set<string> {
  const { schemas, ...others } = document.components;
  const used = new Set<string>();
  const visit = (node: unknown): void => {
    if (typeof node === 'object' && node !== null) for (const part of Object.values(node)) visit(part);
    const name = typeof node === 'string' && node.startsWith(PREFIX) && node.slice(PREFIX.length).split('/')[0];
    if (name && !used.has(name)) visit(used.add(name) && schemas[name]);
  };
  visit([{ ...document, components: others }, also.map((name) => PREFIX + name)]);
  return used;
}
