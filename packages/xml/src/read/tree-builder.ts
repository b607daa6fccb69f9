import type { SaxesParser } from 'saxes';
import type { Dtd } from '../dtd/dtd.js';
import { XML, XMLNS, XSI } from '../plan/names.js';
import { NamespaceScope } from '../plan/namespace-scope.js';
import { type ParsedName, parsedNameOf } from './name-cache.js';
import { isNilAttribute, ParsedNode } from './node.js';
import { QuickParser } from './quick-parser.js';
import { ExpansionFailure, SyntaxFailure } from './syntax-errors.js';

const SCHEMA = 'http://www.w3.org/2001/XMLSchema';

/** How many prefixes that are no longer declared a stream may leave behind. */
const STALE_PREFIXES = 1024;

/** A declaration of a prefix, with the URI that it hides until its element ends. */
interface Declaration {
  readonly depth: number;
  readonly prefix: string;
  readonly hidden: string | undefined;
}

/**
 * Builds elements from text, one document after another, until it throws a `SyntaxFailure`. It resolves namespaces
 * itself, since saxes is slow at that.
 */
export class TreeBuilder {
  private readonly parser: SaxesParser;
  private readonly defaultVersion: string;
  private readonly open: ParsedNode[] = [];
  /** Up to `top`, the children of all open elements, and then the attributes of the tag that is being read. */
  private pending: ParsedNode[] = [];
  private top = 0;
  /** Where each open element's children begin. */
  private readonly starts: number[] = [];
  private attributeCount = 0;
  private hasPrefixed = false;
  private readonly uris = new Map<string, string | undefined>([['xml', XML]]);
  private readonly declarations: Declaration[] = [];
  /** The last text before an element, for each depth. */
  private lastTextBefore: string[] = [];
  private defaultUri = '';
  /** The declarations again, in a form that elements can keep. Most documents make only one or two of these. */
  private scope: NamespaceScope | undefined = undefined;
  /** Those of the tag that is being read. */
  private nextScope: NamespaceScope | undefined = undefined;
  private text: string | undefined = undefined;
  private since = 0;
  /** saxes reports a wrong end tag only after it has closed the element. */
  private closed: ParsedNode | undefined = undefined;

  /**
   * @param maxDepth Counts the elements that hold others, as it counts objects and arrays in JSON.
   * @param outer Has read up to the element that holds this one's documents, whose namespaces they inherit.
   * @param dtd Gives entities and attribute defaults. Without it, there are only XML's five entities.
   */
  constructor(
    readonly maxDepth: number,
    private readonly outer?: TreeBuilder,
    readonly dtd: Dtd | undefined = outer?.dtd,
  ) {
    const defaultXMLVersion = outer?.parser.xmlDecl.version === '1.1' ? '1.1' : '1.0';
    const parser = new QuickParser({ position: false, defaultXMLVersion });
    this.parser = parser;
    this.defaultVersion = defaultXMLVersion;
    // With many more handlers, V8 turns the parser into a dictionary and it runs six times slower.
    parser.on('attribute', (attribute) => this.addAttribute(attribute));
    parser.on('opentag', ({ name, attributes }) => {
      if (dtd?.attributes) this.applyAttributeList(dtd, name, attributes);
      this.openElement(name);
    });
    parser.on('closetag', () => this.closeElement());
    parser.on('text', (text) => this.addText(text));
    parser.on('cdata', (text) => {
      (this.open.at(-1) as ParsedNode).hasCData = true;
      this.addText(text);
      this.since = parser.position;
    });
    parser.on('error', ({ message }) => {
      if (message.startsWith('unexpected close tag') && this.closed) this.open.push(this.closed);
      this.fail(message);
    });
  }

  write(chunk: string): void {
    if (this.open.length === 0 && !this.nextScope) {
      this.defaultUri = this.outer?.defaultUri ?? '';
      this.scope = this.outer?.scope;
    }
    this.dtd?.attachTo(this.parser, chunk.length);
    try {
      this.parser.write(chunk);
    } catch (thrown) {
      if (thrown instanceof ExpansionFailure) this.fail(thrown);
      throw thrown;
    }
  }

  /** The first element since the start, or since `discardParsed`. */
  get first(): ParsedNode | undefined {
    return this.pending[0];
  }

  /** Ends the input, and returns its root. */
  end(): ParsedNode {
    this.parser.close();
    const root = this.pending[0] as ParsedNode;
    this.since = 0;
    this.discardParsed();
    return root;
  }

  /** Drops all but the start tags of the open elements. Returns the text since the last tag. */
  discardParsed(): string | undefined {
    const { text, uris } = this;
    this.text = undefined;
    this.top = 0;
    this.pending = [];
    this.lastTextBefore = [];
    if (uris.size > this.declarations.length + STALE_PREFIXES) {
      for (const [prefix, uri] of uris) if (uri === undefined) uris.delete(prefix);
    }
    return text;
  }

  private fail(reason: string | ExpansionFailure): never {
    const { parser, since, open } = this;
    throw new SyntaxFailure(
      reason,
      parser.position,
      since,
      open.map(({ name }) => name),
    );
  }

  /**
   * Reuses one string for repeated indentation, since garbage collection slows with the number of strings in the tree.
   */
  private sharedTextBefore(text: string): string {
    const depth = this.open.length;
    const known = this.lastTextBefore[depth];
    if (known === text) return known;
    this.lastTextBefore[depth] = text;
    return text;
  }

  private addText(text: string): void {
    this.text = this.text === undefined ? text : this.text + text;
  }

  private addAttribute(given: { name: string; readonly value: string }): void {
    this.since = this.parser.position;
    const { qualified, prefix, local, declares } = parsedNameOf(given.name);
    const { value } = given;
    // saxes goes on to use the name as a property key, which is several times as fast with the interned string.
    given.name = qualified;
    if (declares) {
      this.declare(prefix === undefined ? '' : local, value);
    } else {
      const attribute = new ParsedNode('scalar', qualified, '', this.since);
      attribute.value = value;
      this.hasPrefixed ||= prefix !== undefined;
      this.pending[this.top++] = attribute;
      this.attributeCount++;
    }
  }

  private applyAttributeList(dtd: Dtd, element: string, specified: object): void {
    const list = dtd.attributes?.get(element);
    if (!list) return;
    for (const attribute of dtd.defaultsFor(list, specified)) this.addAttribute(attribute);
    for (const attribute of this.pending.slice(this.top - this.attributeCount, this.top)) {
      attribute.value = dtd.normalize(list, attribute.name, attribute.value as string);
    }
  }

  private declare(prefix: string, uri: string): void {
    if (uri === '' && prefix !== '' && (this.parser.xmlDecl.version ?? this.defaultVersion) === '1.0') {
      this.fail(`empty namespace: ${prefix}`);
    }
    if (prefix === 'xmlns' || uri === XMLNS || (prefix === 'xml') !== (uri === XML)) {
      this.fail('a declaration of a reserved prefix or namespace');
    }
    this.declarations.push({ depth: this.open.length, prefix, hidden: this.uris.get(prefix) });
    this.bind(prefix, uri);
    this.nextScope ??= new NamespaceScope(this.scope);
    this.nextScope.declare(prefix, uri);
  }

  private bind(prefix: string, uri: string | undefined): void {
    // Deleting a key and setting it again, element after element, is slow in a large Map.
    this.uris.set(prefix, uri);
    if (prefix === '') this.defaultUri = uri ?? this.outer?.defaultUri ?? '';
  }

  private lookUp(prefix: string): string | undefined {
    return this.uris.get(prefix) ?? this.outer?.lookUp(prefix);
  }

  private uriOf({ prefix, isWellFormed }: ParsedName): string {
    if (!isWellFormed) this.fail('a malformed name');
    return this.lookUp(prefix as string) || this.fail(`undeclared prefix: ${prefix}`);
  }

  /** Takes the pending nodes from `start` on. For so few, a loop is much faster than `splice`. */
  private takeFrom(start: number): ParsedNode[] {
    const { pending, top } = this;
    const nodes = new Array<ParsedNode>(top - start);
    for (let index = start; index < top; index++) nodes[index - start] = pending[index] as ParsedNode;
    this.top = start;
    return nodes;
  }

  private openElement(name: string): void {
    const { open, text } = this;
    if (open.length > this.maxDepth) this.fail('depth');
    const parsedName = parsedNameOf(name);
    const uri = parsedName.prefix === undefined ? this.defaultUri : this.uriOf(parsedName);
    this.since = this.parser.position;
    const element = new ParsedNode(open.length === 0 ? 'root' : 'element', parsedName.local, uri, this.since);
    if (this.nextScope !== undefined) {
      this.scope = this.nextScope;
      this.scope.offset = this.since;
      this.nextScope = undefined;
    }
    element.scope = this.scope;
    if (this.attributeCount > 0) {
      const attributes = this.takeFrom(this.top - this.attributeCount);
      this.attributeCount = 0;
      if (this.hasPrefixed) this.resolve(attributes, element);
      element.attributes = attributes;
    }
    if (text !== undefined) element.textBefore = this.sharedTextBefore(text);
    this.text = undefined;
    this.pending[this.top++] = element;
    this.starts.push(this.top);
    open.push(element);
  }

  /** A prefix may be declared after the attribute that has it, so these wait for the end of the tag. */
  private resolve(attributes: ParsedNode[], element: ParsedNode): void {
    this.hasPrefixed = false;
    let firstPrefix: string | undefined;
    let mayRepeat = false;
    for (let index = 0; index < attributes.length; index++) {
      const { name, value, offset } = attributes[index] as ParsedNode;
      const parsedName = parsedNameOf(name);
      if (parsedName.prefix === undefined) continue;
      firstPrefix ??= parsedName.prefix;
      mayRepeat ||= parsedName.prefix !== firstPrefix;
      const { local } = parsedName;
      const uri = this.uriOf(parsedName);
      const text = uri === XSI ? (value as string).trim() : '';
      if (local === 'nil' && (text === 'true' || text === '1')) element.value = null;
      const isHint = uri === XSI && (local !== 'type' || this.lookUp(text.split(':', 1)[0] as string) === SCHEMA);
      const attribute = new ParsedNode(isHint ? 'hint' : 'scalar', local, uri, offset);
      attribute.value = value;
      attributes[index] = attribute;
    }
    if (mayRepeat) this.refuseRepeats(attributes);
  }

  /** saxes compares names as they are spelled, and so misses two prefixes of one URI. */
  private refuseRepeats(attributes: readonly ParsedNode[]): void {
    const seen = new Set<string>();
    for (const { name, uri } of attributes) {
      if (!uri) continue;
      const key = `{${uri}}${name}`;
      if (seen.has(key)) this.fail(`duplicate attribute: ${key}`);
      seen.add(key);
    }
  }

  private closeElement(): void {
    const { open, declarations } = this;
    const element = open.pop() as ParsedNode;
    const start = this.starts.pop() as number;
    if (this.top > start) element.children = this.takeFrom(start);
    if (element.value !== null) element.value = this.text;
    else (element.attributes.find(isNilAttribute) as ParsedNode).textBefore = this.text;
    this.text = undefined;
    this.closed = element;
    this.since = this.parser.position;
    while (declarations.length > 0 && declarations.at(-1)?.depth === open.length) {
      const { prefix, hidden } = declarations.pop() as Declaration;
      this.bind(prefix, hidden);
      this.scope = element.scope?.outer;
    }
  }
}
