import type { Path } from '@mapwright/annotations';
import {
  type Document,
  decodeText,
  pointerKeys,
  type Reader,
  type Root,
  type Rule,
  type Settings,
} from '@mapwright/core/extension';
import { composeDocuments } from './composer.js';
import { plainNode } from './core-schema.js';
import { isEmpty, listNode, mappingNode, NO_OFFSET, ParsedNode } from './node.js';
import { SourceText } from './source-text.js';

/** The node at a path, or else the nearest one around it. */
function nodeAt(root: ParsedNode, path: Path): ParsedNode {
  let node = root;
  for (const key of path) {
    const { items, members } = node.extras?.tag?.content ?? node;
    const child = typeof key === 'number' ? items?.[key] : members?.get(key);
    if (!child) break;
    node = child;
  }
  return node;
}

/** `depth` is the number of keys that every path has before those inside `root`, as a stream's record does. */
export function documentOf(root: ParsedNode, source: SourceText, depth: number): Document<ParsedNode> {
  return {
    root,
    source: {
      locate(path, node) {
        const hasOffset = node instanceof ParsedNode && node.offset !== NO_OFFSET;
        return source.position((hasOffset ? node : nodeAt(root, path.slice(depth))).offset);
      },
    },
  };
}

/** A node without the tags on the way to what `keys` lead to. The caller has asked for that part, whatever holds it. */
function openedAlong(node: ParsedNode, [key, ...rest]: readonly string[]): ParsedNode {
  if (key === undefined) return node;
  const content = node.extras?.tag?.content ?? node;
  const { items, members, offset } = content;
  const child = members?.get(key);
  if (child) return mappingNode(new Map(members).set(key, openedAlong(child, rest)), offset);
  const opened = items?.map((item, index) => (String(index) === key ? openedAlong(item, rest) : item));
  return opened ? listNode(opened, offset) : content;
}

/** The one document in a text that has content, if there is one. So a stray `---` at the end does no harm. */
export function onlyDocument(source: SourceText): ParsedNode | undefined {
  let found: ParsedNode | undefined;
  for (const node of composeDocuments(source)) {
    if (isEmpty(node)) continue;
    if (found) throw source.malformed('A second document starts', node.offset, 'readValues reads several documents');
    found = node;
  }
  const { at } = source.settings;
  return found && at ? openedAlong(found, pointerKeys(at)) : found;
}

/** Whether a rule is that of a map or an object, even one with subtypes or an object id. */
function readsMapping({ wire }: Rule): boolean {
  if (wire.kind !== 'union') return wire.kind === 'map' || (wire.kind === 'object' && !wire.positional);
  return (wire.role === 'subtypes' || wire.role === 'reference') && wire.options.some(readsMapping);
}

/** A file with no content is null to YAML. But settings that are all commented out are an object with no properties. */
const emptyRoot = (rule: Rule): ParsedNode => (readsMapping(rule) ? mappingNode(new Map(), 0) : plainNode('', 0));

export function parse(input: unknown, settings: Settings, { rule }: Root<Reader>): Document<ParsedNode> {
  const source = new SourceText(decodeText(input, settings.limits), settings);
  return documentOf(onlyDocument(source) ?? emptyRoot(rule), source, 0);
}
