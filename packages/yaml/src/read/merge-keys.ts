import type { ParsedNode } from './node.js';
import type { SourceText } from './source-text.js';

/** What the `<<` in a mapping brings. */
export interface Merge {
  /** In the order of their precedence. */
  readonly mappings: readonly ParsedNode[];
  /** How many of the mapping's own keys come before it. */
  readonly index: number;
}

/** The mappings that a merge key names. Their tags are their own, and do not pass to the one that takes their keys. */
export function mergedMappings(key: ParsedNode, value: ParsedNode, source: SourceText): ParsedNode[] {
  return (value.kind === 'list' && value.items ? value.items : [value]).map((each) => {
    const mapping = each.extras?.tag?.content ?? each;
    if (mapping.kind === 'object') return mapping;
    throw source.malformed('A merge key needs a mapping or a list of mappings', key.offset, "'<<' is an ordinary key");
  });
}

/** Puts the merged entries in a new mapping, where its `<<` is. Its own keys win, and then the earlier mapping's. */
export function applyMerge(node: ParsedNode, { mappings, index }: Merge): void {
  const own = [...(node.members ?? [])];
  const members = new Map(own.slice(0, index));
  const typedKeys = new Map(node.extras?.typedKeys);
  for (const mapping of mappings) {
    node.height = Math.max(node.height, mapping.height);
    for (const [name, value] of mapping.members ?? []) {
      if (members.has(name)) continue;
      members.set(name, value);
      const key = mapping.extras?.typedKeys?.get(name);
      if (key && !node.members?.has(name)) typedKeys.set(name, key);
    }
  }
  for (const [name, value] of own.slice(index)) members.set(name, value);
  node.members = members;
  if (typedKeys.size > 0) node.extras = { typedKeys };
}
