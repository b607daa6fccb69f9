import type { Path } from '@mapwright/annotations';
import { type Document, positionFinder, type Settings } from '@mapwright/core/extension';
import { decode } from '../escaping.js';
import { FieldTree } from './field-tree.js';
import type { ParsedNode } from './node.js';

/** Where the value at `path` starts, or else the nearest one around it. */
function offsetAt(root: ParsedNode, path: Path): number {
  let node = root;
  for (const key of path) {
    const child = (typeof key === 'number' && node.items?.[key]) || node.members?.get(String(key));
    if (!child) break;
    node = child;
  }
  return node.offset ?? 0;
}

export function parseText(text: string, settings: Settings): Document<ParsedNode> {
  const positionOf = positionFinder(text);
  const start = text.startsWith('?') ? 1 : 0;
  const tree = new FieldTree(settings, { start, positionOf });
  const textAt = (offset: number, escaped: string): string => decode(escaped, (inside) => positionOf(offset + inside));

  const fields = /([^&=]*)(?:=([^&]*))?&*/y;
  for (let at = start; at < text.length; at = fields.lastIndex) {
    fields.lastIndex = at;
    const [, key = '', value] = fields.exec(text) as RegExpExecArray;
    if (key === '' && value === undefined) continue;
    const steps = tree.stepsOf(textAt(at, key), at);
    const offset = at + key.length + 1;
    const node: ParsedNode =
      value === undefined ? { kind: 'null', offset: at } : { kind: 'string', offset, scalar: textAt(offset, value) };
    tree.add(steps, node, at);
  }

  const root = tree.finish();
  // Prefer the node's own offset: once a list's gaps are closed, the path has other indexes than the text.
  const locate = (path: Path, node: unknown) =>
    positionOf((node as ParsedNode | undefined)?.offset ?? offsetAt(root, path));
  return { root, source: { locate } };
}
