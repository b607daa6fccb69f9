import type { Path } from '@mapwright/annotations';
import type { Position } from '@mapwright/core';
import {
  type Document,
  decodeText,
  positionFinder,
  type Reader,
  type Root,
  type Settings,
} from '@mapwright/core/extension';
import { Dtd } from '../dtd/dtd.js';
import { declaredEncoding } from './encoding.js';
import { xmlInput } from './input.js';
import { ParsedNode, single } from './node.js';
import { requiredRoot } from './root-names.js';
import { errorFor, refuseLoneSurrogate, SyntaxFailure } from './syntax-errors.js';
import { TreeBuilder } from './tree-builder.js';

/**
 * The document in `whole`, which starts at `origin`. Its offsets count from the first character that is no white space.
 * The first `depth` keys of a path lead to its root.
 */
export function parseText(
  whole: string,
  builder: TreeBuilder,
  origin?: () => Position,
  depth = 0,
): Document<ParsedNode> {
  // XML allows nothing before the declaration, but templates and editors leave a line break there.
  const skipped = whole[0] === '<' ? 0 : Math.max(whole.search(/[^ \t\r\n]/), 0);
  const text = whole.slice(skipped);
  let finder: ((offset: number) => Position) | undefined;
  const positionAt = (offset: number): Position => {
    finder ??= positionFinder(whole, origin?.());
    return finder(skipped + offset);
  };

  let root: ParsedNode;
  try {
    refuseLoneSurrogate(text);
    builder.dtd?.declare(text);
    builder.write(text);
    root = builder.end();
  } catch (thrown) {
    throw thrown instanceof SyntaxFailure
      ? errorFor(thrown, text, builder.maxDepth, positionAt, builder.dtd?.isKnownEntity)
      : thrown;
  }

  const locate = (path: Path, node: unknown): Position => {
    const isPlaced = node instanceof ParsedNode && single(node).offset >= 0;
    const { offset } = isPlaced ? single(node) : follow(root, path.slice(depth));
    // A start tag holds no other `<`, and a value no other quote of its kind.
    const last = text[offset - 1] as string;
    return positionAt(text.lastIndexOf(last === '>' ? '<' : last, offset - 2));
  };
  return { root, source: { locate } };
}

/** The node at `path`, or else the nearest one around it. */
function follow(root: ParsedNode, path: Path): ParsedNode {
  let node = root;
  for (const key of path) {
    const next = typeof key === 'number' ? xmlInput.items(node)?.[key] : xmlInput.find(node, key);
    if (!(next instanceof ParsedNode)) break;
    node = next;
  }
  return node;
}

export function parse(input: unknown, settings: Settings, { rule }: Root<Reader>): Document<ParsedNode> {
  const { limits } = settings;
  const builder = new TreeBuilder(limits.maxDepth, undefined, new Dtd(settings));
  const document = parseText(decodeText(input, limits, declaredEncoding), builder);
  requiredRoot(rule, settings)?.checkDocument(document, []);
  return document;
}
