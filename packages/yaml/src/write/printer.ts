import { indentOf, type Settings } from '@mapwright/core/extension';
import { type Key, LiteralBlock, Mapping, type OutputNode, Tagged } from './node.js';

/** YAML allows a longer key only after a `?`. */
const MAX_IMPLICIT_KEY = 1024;

/** The width of `- `, by which the later lines of an item line up with its first. */
const ITEM_INDENT = '  ';

type Collection = Mapping | readonly OutputNode[];

const hasEntries = (node: OutputNode): node is Collection =>
  node instanceof Mapping ? node.keys.length > 0 : Array.isArray(node) && node.length > 0;

function literal({ text }: LiteralBlock, indent: string): string {
  const chomping = text.endsWith('\n\n') ? '+' : text.endsWith('\n') ? '' : '-';
  const lines = text.replace(/[^\n]+/g, (line) => indent + line);
  return `|${chomping}\n${lines}${chomping === '-' ? '\n' : ''}`;
}

/** Prints nodes in block style. Each method's text starts where the line so far ends, and ends with a line break. */
export class Printer {
  /** The indentation of one level. */
  readonly step: string;

  constructor(settings: Settings) {
    const given = indentOf(settings);
    this.step = /^ +$/.test(given) ? given : '  ';
  }

  document(node: OutputNode): string {
    // A literal block is indented even at the root, where a line of it could pass for a document marker.
    const content = node instanceof Tagged ? node.content : node;
    return this.value(node, content instanceof LiteralBlock ? this.step : '');
  }

  /** An item of a sequence whose dashes stand at `indent`. */
  item(node: OutputNode, indent: string): string {
    return `- ${this.value(node, indent + ITEM_INDENT)}`;
  }

  /** A key that stands at `indent`, with its colon and no line break. */
  key({ text }: Key, indent: string): string {
    return text.length < MAX_IMPLICIT_KEY ? `${text}:` : `? ${text}\n${indent}:`;
  }

  /** A value whose lines after the first stand at `indent`. */
  private value(node: OutputNode, indent: string): string {
    if (typeof node === 'string') return `${node}\n`;
    if (node instanceof LiteralBlock) return literal(node, indent);
    if (node instanceof Tagged) return node.tag + this.following(node.content, indent);
    if (!hasEntries(node)) return Array.isArray(node) ? '[]\n' : '{}\n';
    let text = '';
    if (node instanceof Mapping) {
      const inner = indent + this.step;
      node.keys.forEach((key, index) => {
        text +=
          (index > 0 ? indent : '') + this.key(key, indent) + this.following(node.values[index] as OutputNode, inner);
      });
    } else {
      for (const item of node) text += (text ? indent : '') + this.item(item, indent);
    }
    return text;
  }

  /** A value after a key or a tag, where a block collection has to start a new line. */
  private following(node: OutputNode, indent: string): string {
    return (hasEntries(node) ? `\n${indent}` : ' ') + this.value(node, indent);
  }
}
