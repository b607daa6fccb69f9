import { ParseError } from '@mapwright/core';
import type { Reader } from '@mapwright/core/extension';
import { xmlInput } from './input.js';
import { nodeAt, ParsedNode, single } from './node.js';
import { parseText } from './parse.js';
import { transformNode } from './transform-node.js';
import { TreeBuilder } from './tree-builder.js';

/** `node` with all of it at `offset`: only the CDATA has a place in the outer document. */
function movedTo(offset: number, node: ParsedNode): ParsedNode {
  const move = (each: ParsedNode): ParsedNode => movedTo(offset, each);
  const role = node.role === 'root' ? 'element' : node.role;
  const contents = { ...node, attributes: node.attributes.map(move), children: node.children.map(move) };
  const place = new ParsedNode(role, node.name, node.uri, offset);
  place.scope = node.scope;
  return nodeAt(place, role, contents);
}

const parsed = new WeakMap<ParsedNode, ParsedNode>();

/** Reads an object from the document that an element's text holds, or else from the element itself. */
export function fromInnerDocument(reader: Reader): Reader {
  return transformNode(reader, (node, context) => {
    const text = xmlInput.scalar(node);
    if (typeof text !== 'string' || !text.trimStart().startsWith('<')) return node;
    try {
      if (!parsed.has(node)) {
        const { root } = parseText(text, new TreeBuilder(context.maxDepth - context.depth));
        parsed.set(node, movedTo(single(node).offset, root));
      }
      return parsed.get(node) as ParsedNode;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const where = `its line ${error.line}, column ${error.column}`;
      return context.fail('invalid-value', `expected an XML document, found text that is malformed at ${where}`, node);
    }
  });
}
