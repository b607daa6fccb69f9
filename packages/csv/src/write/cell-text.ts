import type { Settings } from '@mapwright/core/extension';
import { escapeFormula } from '../formulas.js';
import { csvOptions } from '../options.js';
import { NumberNode, ObjectNode, type OutputNode } from './output.js';

export function jsonOf(node: OutputNode): string {
  if (node instanceof NumberNode) return node.text;
  if (Array.isArray(node)) return `[${node.map(jsonOf).join(',')}]`;
  if (!(node instanceof ObjectNode)) return JSON.stringify(node);
  const members = node.slots.map(({ name }, index) => `${JSON.stringify(name)}:${jsonOf(node.values[index] ?? null)}`);
  return `{${members.join(',')}}`;
}

/** Besides what RFC 4180 asks for: any delimiter that a reader might try, spaces that it might trim, and `sep=`. */
const NEEDS_QUOTES = /["\r\n,;\t|]|^[\s\ufeff]|\s$|^$|^sep=/i;

/** Whether an item reads back the same from between semicolons. */
const fitsInList = (item: OutputNode): boolean =>
  typeof item === 'string' ? !/;|^[\s[{]|\s$|^$/.test(item) : typeof item === 'boolean' || item instanceof NumberNode;

/** Spells values as the cells of one file. */
export class CellText {
  readonly delimiter: string;
  private readonly decimal: string;
  private readonly escapesFormulas: boolean;

  constructor(settings: Settings) {
    const { decimal = '.', delimiter = decimal === ',' ? ';' : ',', escapeFormulas = true } = csvOptions(settings);
    this.delimiter = delimiter;
    this.decimal = decimal;
    this.escapesFormulas = escapeFormulas;
  }

  /** `isScalarList` says that a reader will expect a list, so that it need not be JSON. */
  of(node: OutputNode, isScalarList = false): string {
    if (node === null) return '';
    if (typeof node === 'string') return this.ofText(node);
    if (typeof node === 'boolean') return String(node);
    if (node instanceof NumberNode) return this.decimal === '.' ? node.text : this.ofNumber(node);
    if (!isScalarList || !Array.isArray(node) || !node.every(fitsInList)) return this.ofText(jsonOf(node));
    const items = node.map((item) => (item instanceof NumberNode ? item.text.replace('.', this.decimal) : item));
    return this.ofText(items.join(';'));
  }

  private ofNumber({ text }: NumberNode): string {
    const local = text.replace('.', this.decimal);
    return local.includes(this.delimiter) ? `"${local}"` : local;
  }

  private ofText(given: string): string {
    const text = this.escapesFormulas ? escapeFormula(given) : given;
    return NEEDS_QUOTES.test(text) || text.includes(this.delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  }
}
