import type { ParsedNode } from './node.js';
import type { SourceText } from './source-text.js';

/** What one `<<` in a mapping brings. */
export interface Merge {
  /** In the order of their precedence. */
  readonly mappings: readonly ParsedNode[];
  /** How many of the mapping's own keys come before it. */
  readonly index: number;
}

/**
 * The mappings that a merge key names. The tag of an aliased one has its meaning where the anchor is, and does not pass
 * to the mapping that takes its keys. A tag that is written after the `<<` has no other place, and would be lost.
 */
export function mergedMappings(key: ParsedNode, value: ParsedNode, source: SourceText): ParsedNode[] {
  return (value.kind === 'list' && value.items ? value.items : [value]).map((each) => {
    if (each.kind === 'other' && each.offset > key.offset) {
      throw source.malformed('A merged value has a tag', each.offset, "unknownTags: 'ignore' would drop the tag");
    }
    const mapping = each.extras?.tag?.content ?? each;
    if (mapping.kind === 'object') return mapping;
    const hint = "in quotes, '<<' is an ordinary key";
    throw source.malformed('A merge key needs a mapping or a list of mappings', key.offset, hint);
  });
}

/** Puts the merged entries in a new mapping, where its `<<` is. Its own keys win, and then the earlier mapping's. */
export function applyMerges(node: ParsedNode, merges: readonly Merge[]): void {
  // Where `<<` may be repeated, the last wins key by key, so the earlier ones are not lost.
  const mappings = merges.toReversed().flatMap((merge) => merge.mappings);
  const { index } = merges.at(-1) as Merge;
  const mergedFrom = new Map<string, ParsedNode>();
  const own = [...(node.members ?? [])];
  const members = new Map(own.slice(0, index));
  const typedKeys = new Map(node.extras?.typedKeys);
  for (const mapping of mappings) {
    node.height = Math.max(node.height, mapping.height);
    for (const [name, value] of mapping.members ?? []) {
      if (members.has(name)) continue;
      members.set(name, value);
      if (node.members?.has(name)) continue;
      mergedFrom.set(name, mapping);
      const key = mapping.extras?.typedKeys?.get(name);
      if (key) typedKeys.set(name, key);
    }
  }
  for (const [name, value] of own.slice(index)) members.set(name, value);
  node.members = members;
  node.extras = typedKeys.size > 0 ? { mergedFrom, typedKeys } : { mergedFrom };
}
