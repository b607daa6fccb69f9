import type { DocumentDirective } from 'js-yaml';
import { type NumberLimit, resolveScalar } from './core-schema.js';
import { ParsedNode, stringNode } from './node.js';
import { legacyBoolean } from './yaml-1.1.js';

const STANDARD_PREFIX = 'tag:yaml.org,2002:';
const SCALAR_TAGS = ['str', 'int', 'float', 'bool', 'null', 'binary', 'timestamp', 'merge'];
const COLLECTION_TAGS = ['seq', 'map', 'set', 'omap', 'pairs'];

export interface Tag {
  /** Without the `!` of a local tag, or the prefix for which `!!` stands. It is empty for the non-specific tag `!`. */
  readonly name: string;
  /** Whether YAML itself says what it means. */
  readonly isStandard: boolean;
}

function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    // Escapes that are no UTF-8 stay, and so name no subtype.
    return name;
  }
}

/** The `%TAG` directives' prefixes by their handles. */
export function tagHandles(directives: readonly DocumentDirective[]): Map<string, string> {
  const handles = new Map([['!!', STANDARD_PREFIX]]);
  for (const each of directives) if (each.kind === 'tag') handles.set(each.handle, each.prefix);
  return handles;
}

export function parseTag(text: string, handles: ReadonlyMap<string, string>): Tag {
  if (text === '!') return { name: '', isStandard: true };
  const handle = text.slice(0, text.lastIndexOf('!') + 1);
  const full = text.startsWith('!<') ? text.slice(2, -1) : (handles.get(handle) ?? handle) + text.slice(handle.length);
  if (!full.startsWith(STANDARD_PREFIX)) return { name: decoded(full.replace(/^!/, '')), isStandard: false };
  const name = decoded(full.slice(STANDARD_PREFIX.length));
  return { name, isStandard: SCALAR_TAGS.includes(name) || COLLECTION_TAGS.includes(name) };
}

/** A scalar under a standard tag, or `undefined` if its text does not suit the tag. */
export function standardScalar(name: string, text: string, offset: number, limit: NumberLimit): ParsedNode | undefined {
  if (COLLECTION_TAGS.includes(name)) return undefined;
  // Bytes and times are strings to their rules, as they are in JSON.
  if (!['int', 'float', 'bool', 'null'].includes(name)) return stringNode(text, offset);
  const legacy = name === 'bool' ? legacyBoolean(text) : undefined;
  const node = legacy === undefined ? resolveScalar(text, offset, limit) : new ParsedNode('boolean', offset, legacy);
  if (name === 'int') return node.kind === 'number' && /^(?:[-+]?\d+$|0[xo])/.test(text) ? node : undefined;
  return node.kind === (name === 'float' ? 'number' : name === 'bool' ? 'boolean' : 'null') ? node : undefined;
}

/**
 * Whether a new collection suits a standard tag. A `!!set` is then given `keys` as its items, and an `!!omap` its
 * entries as members, so that the declared type can take either as a list or as a map.
 */
export function applyCollectionTag(name: string, node: ParsedNode, keys: readonly ParsedNode[]): boolean {
  const { items, members } = node;
  if (name === '') return true;
  if (members) {
    if (name !== 'set') return name === 'map';
    node.items = keys;
    return keys.length >= members.size && [...members.values()].every(({ kind }) => kind === 'null');
  }
  if (name !== 'omap' && name !== 'pairs') return name === 'seq';
  if (!items?.every((item) => item.members?.size === 1)) return false;
  if (name === 'pairs') return true;
  node.members = new Map(items.flatMap((item) => [...(item.members ?? [])]));
  node.extras = { typedKeys: new Map(items.flatMap((item) => [...(item.extras?.typedKeys ?? [])])) };
  return node.members.size === items.length;
}

/**
 * A node under a tag that only the declared type can give a meaning. Unless unknown tags are ignored, it is of no kind
 * that a rule takes, so that nothing can read it and drop the tag.
 */
export function taggedNode(name: string, content: ParsedNode, offset: number, isIgnorable: boolean): ParsedNode {
  const node = new ParsedNode('other', offset);
  if (isIgnorable) Object.assign(node, content);
  node.height = content.height;
  node.extras = { ...node.extras, tag: { name, content } };
  return node;
}
