import type { Path } from '@mapwright/annotations';
import { type Document, decodeText, type Position, positionFinder, type Settings } from '@mapwright/core';
import { declaredEncoding } from './encoding.js';
import { errorFor } from './faults.js';
import { xmlInput } from './input.js';
import { single, XmlNode } from './node.js';
import { type Fault, TreeBuilder } from './tree-builder.js';

/** The root element of `whole`. Its offsets count from the first character that is no white space. */
export function parseText(whole: string, maxDepth: number): { root: XmlNode; positionOf(node: XmlNode): Position } {
  // XML allows nothing before the declaration, but templates and editors leave a line break there.
  const skipped = Math.max(whole.search(/[^ \t\r\n]/), 0);
  const text = whole.slice(skipped);
  let finder: ((offset: number) => Position) | undefined;
  const positionAt = (offset: number): Position => {
    finder ??= positionFinder(whole);
    return finder(skipped + offset);
  };
  const refuse = (fault: Fault): never => {
    throw errorFor(fault, text, maxDepth, positionAt);
  };

  // saxes would join half a surrogate pair with whatever follows, even a `<`.
  const half = text.search(/[\uD800-\uDBFF](?![\uDC00-\uDFFF])/);
  if (half >= 0) refuse({ reason: 'half a surrogate pair', offset: half + 1, since: half, open: [] });
  const builder = new TreeBuilder(maxDepth, refuse);
  builder.write(text);

  const positionOf = ({ offset }: XmlNode): Position => {
    // A start tag holds no other `<`, and a value no other quote of its kind.
    const last = text[offset - 1] as string;
    return positionAt(text.lastIndexOf(last === '>' ? '<' : last, offset - 2));
  };
  return { root: builder.end(), positionOf };
}

/** The node at `path`, or else the nearest one around it. */
function follow(root: XmlNode, path: Path): XmlNode {
  let node = root;
  for (const key of path) {
    const next = typeof key === 'number' ? xmlInput.items(node)?.[key] : xmlInput.find(node, key);
    if (!(next instanceof XmlNode)) break;
    node = next;
  }
  return node;
}

export function parse(input: unknown, { limits }: Settings): Document<XmlNode> {
  const { root, positionOf } = parseText(decodeText(input, limits, declaredEncoding), limits.maxDepth);
  const locate = (path: Path, node: unknown): Position =>
    positionOf(node instanceof XmlNode && single(node).offset >= 0 ? single(node) : follow(root, path));
  return { root, source: { locate } };
}
