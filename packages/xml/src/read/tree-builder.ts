import { SaxesParser } from 'saxes';
import { XML, XMLNS, XSI } from '../plan/names.js';
import { Fault } from './faults.js';
import { XmlNode } from './node.js';

const SCHEMA = 'http://www.w3.org/2001/XMLSchema';

/** How many names and runs of indentation are remembered. A power of two. */
const RECENT = 128;
/** How many prefixes that are no longer declared a stream may leave behind. */
const STALE_PREFIXES = 1024;

/** A declaration of a prefix, with the URI that it hides until its element ends. */
interface Declaration {
  readonly depth: number;
  readonly prefix: string;
  readonly hidden: string | undefined;
}

/**
 * Builds elements from text, one document after another, until it throws a `Fault`. It resolves namespaces itself,
 * since saxes is slow at that.
 */
export class TreeBuilder {
  private readonly parser: SaxesParser;
  private readonly open: XmlNode[] = [];
  /** The children of all open elements, and where each one's begin. Cutting them off leaves arrays of exact size. */
  private readonly children: XmlNode[] = [];
  private readonly starts: number[] = [];
  private readonly attributes: XmlNode[] = [];
  private readonly uris = new Map<string, string | undefined>([['xml', XML]]);
  private readonly declarations: Declaration[] = [];
  private readonly recent: string[] = new Array(RECENT).fill('');
  private defaultUri = '';
  private text: string | undefined = undefined;
  private since = 0;
  /** saxes reports a wrong end tag only after it has closed the element. */
  private closed: XmlNode | undefined = undefined;

  /**
   * @param maxDepth Counts the elements that hold others, as it counts objects and arrays in JSON.
   * @param outer Has read up to the element that holds this one's documents, whose namespaces they inherit.
   */
  constructor(
    readonly maxDepth: number,
    private readonly outer?: TreeBuilder,
  ) {
    const defaultXMLVersion = outer?.parser.xmlDecl.version === '1.1' ? '1.1' : '1.0';
    const parser = new SaxesParser({ position: false, defaultXMLVersion });
    this.parser = parser;
    // With many more handlers, V8 turns the parser into a dictionary and it runs six times slower.
    parser.on('attribute', ({ name, value }) => this.addAttribute(name, value));
    parser.on('opentag', ({ name }) => this.openElement(name));
    parser.on('closetag', () => this.closeElement());
    parser.on('text', (text) => this.addText(text));
    parser.on('cdata', (text) => {
      (this.open.at(-1) as XmlNode).verbatim = true;
      this.addText(text);
      this.since = parser.position;
    });
    parser.on('error', ({ message }) => {
      if (message.startsWith('unexpected close tag') && this.closed) this.open.push(this.closed);
      this.fail(message);
    });
  }

  write(chunk: string): void {
    if (this.open.length === 0) this.defaultUri = this.outer?.defaultUri ?? '';
    this.parser.write(chunk);
  }

  /** Ends the input, and returns its root. */
  end(): XmlNode {
    this.parser.close();
    const root = this.children[0] as XmlNode;
    this.since = 0;
    this.forget();
    return root;
  }

  /** Drops all but the start tags of the open elements. Returns the text since the last tag. */
  forget(): string | undefined {
    const { text, uris } = this;
    this.text = undefined;
    this.children.length = 0;
    if (uris.size > this.declarations.length + STALE_PREFIXES)
      for (const [prefix, uri] of uris) if (uri === undefined) uris.delete(prefix);
    return text;
  }

  private fail(reason: string): never {
    const { parser, since, open } = this;
    throw new Fault(
      reason,
      parser.position,
      since,
      open.map(({ name }) => name),
    );
  }

  /** An equal string that the tree holds already, if there is one at hand. The collector's work grows with the tree. */
  private shared(text: string): string {
    const { length } = text;
    const slot = (length * 31 + text.charCodeAt(0) * 7 + text.charCodeAt(length - 1)) & (RECENT - 1);
    const known = this.recent[slot];
    if (known === text) return known;
    this.recent[slot] = text;
    return text;
  }

  private addText(text: string): void {
    this.text = this.text === undefined ? text : this.text + text;
  }

  private addAttribute(name: string, value: string): void {
    this.since = this.parser.position;
    if (name.startsWith('xmlns') && (name.length === 5 || name[5] === ':')) this.declare(name.slice(6), value);
    else {
      const attribute = new XmlNode('scalar', this.shared(name), '', this.since);
      attribute.value = value;
      this.attributes.push(attribute);
    }
  }

  private declare(prefix: string, uri: string): void {
    if (prefix === 'xmlns' || uri === XMLNS || (prefix === 'xml') !== (uri === XML))
      this.fail('a declaration of a reserved prefix or namespace');
    this.declarations.push({ depth: this.open.length, prefix, hidden: this.uris.get(prefix) });
    this.bind(prefix, uri);
  }

  private bind(prefix: string, uri: string | undefined): void {
    // Deleting a key and setting it again, element after element, is slow in a large Map.
    this.uris.set(prefix, uri);
    if (prefix === '') this.defaultUri = uri ?? this.outer?.defaultUri ?? '';
  }

  private lookUp(prefix: string): string | undefined {
    return this.uris.get(prefix) ?? this.outer?.lookUp(prefix);
  }

  private uriOf(name: string, colon: number): string {
    if (colon === 0 || colon === name.length - 1 || name.includes(':', colon + 1)) this.fail('a malformed name');
    const prefix = name.slice(0, colon);
    return this.lookUp(prefix) || this.fail(`undeclared prefix: ${prefix}`);
  }

  private openElement(name: string): void {
    const { open, children } = this;
    if (open.length > this.maxDepth) this.fail('depth');
    const colon = name.indexOf(':');
    const uri = colon < 0 ? this.defaultUri : this.uriOf(name, colon);
    this.since = this.parser.position;
    const role = open.length === 0 ? 'root' : 'element';
    const element = new XmlNode(role, this.shared(colon < 0 ? name : name.slice(colon + 1)), uri, this.since);
    if (this.attributes.length > 0) this.attachAttributes(element);
    element.lead = this.text && this.shared(this.text);
    this.text = undefined;
    this.starts.push(children.push(element));
    open.push(element);
  }

  /** A prefix may be declared after the attribute that has it, so these wait for the end of the tag. */
  private attachAttributes(element: XmlNode): void {
    const attributes = this.attributes.splice(0);
    for (let index = 0; index < attributes.length; index++) {
      const { name, value, offset } = attributes[index] as XmlNode;
      const colon = name.indexOf(':');
      if (colon < 0) continue;
      const [uri, local, text] = [this.uriOf(name, colon), name.slice(colon + 1), (value as string).trim()];
      if (uri === XSI && local === 'nil' && (text === 'true' || text === '1')) element.value = null;
      const isHint = uri === XSI && (local !== 'type' || this.lookUp(text.split(':', 1)[0] as string) === SCHEMA);
      const attribute = new XmlNode(isHint ? 'hint' : 'scalar', local, uri, offset);
      attribute.value = value;
      attributes[index] = attribute;
    }
    element.attributes = attributes;
  }

  private closeElement(): void {
    const { open, children, declarations } = this;
    const element = open.pop() as XmlNode;
    const start = this.starts.pop() as number;
    if (children.length > start) element.children = children.splice(start);
    if (element.value !== null) element.value = this.text;
    this.text = undefined;
    this.closed = element;
    this.since = this.parser.position;
    while (declarations.length > 0 && declarations.at(-1)?.depth === open.length) {
      const { prefix, hidden } = declarations.pop() as Declaration;
      this.bind(prefix, hidden);
    }
  }
}
