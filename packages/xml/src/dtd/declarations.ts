/** What a DOCTYPE says of a general entity: its value as it is written, or why that cannot be had. */
export type EntityDeclaration = { readonly literal: string } | { readonly obstacle: string };

export interface AttributeList {
  /** The default values as they are written, by attribute name. */
  readonly defaults: Map<string, string>;
  /** The type of each declared attribute. Spaces collapse in all but `CDATA`. */
  readonly types: Map<string, string>;
}

/** The part of an internal subset that changes what a document says. */
export interface Declarations {
  readonly entities: Map<string, EntityDeclaration>;
  /** By element name, with its prefix, since a DTD knows no namespaces. */
  readonly attributes: Map<string, AttributeList>;
  /** Where the first attribute list that cannot be understood starts, if it seems to hold a default. */
  malformedAt?: number;
}

const LITERAL = `"[^"]*"|'[^']*'`;
const ENTITY = new RegExp(`^<!ENTITY\\s+([^\\s%"']+)\\s+(?:(${LITERAL})\\s*>$|SYSTEM|PUBLIC)`);
const ATTRIBUTE = new RegExp(
  `\\s+([^\\s"'>]+)\\s+((?:NOTATION\\s+)?\\([^()]*\\)|[A-Z]+)\\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(${LITERAL}))`,
  'y',
);

/** The offset after the next `closer`, or the end of the text. */
function after(text: string, closer: string, from: number): number {
  const found = text.indexOf(closer, from);
  return found < 0 ? text.length : found + closer.length;
}

/** The offset after the first of `stops` that is not in quotes, or the end of the text. */
function afterUnquoted(text: string, stops: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const character = text[at++] as string;
    if (stops.includes(character)) break;
    if (character === '"' || character === "'") at = after(text, character, at);
  }
  return at;
}

/** The offset after the white space, comments and instructions at `from`. */
function afterMisc(text: string, from: number): number {
  for (let at = from; ; ) {
    if (at < text.length && text.charCodeAt(at) <= 32) at++;
    else if (text.startsWith('<?', at)) at = after(text, '?>', at + 2);
    else if (text.startsWith('<!--', at)) at = after(text, '-->', at + 4);
    else return at;
  }
}

const unquoted = (literal: string): string => literal.slice(1, -1).replace(/\r\n?/g, '\n');

function addEntity(markup: string, entities: Declarations['entities'], mayBeOverridden: boolean): void {
  const [, name, literal] = ENTITY.exec(markup) ?? [];
  if (name === undefined || entities.has(name)) return;
  if (literal === undefined) {
    const isUnparsed = /["']\s+NDATA\s[^"']*$/.test(markup);
    entities.set(name, { obstacle: `is ${isUnparsed ? 'unparsed' : 'external'}, and nothing external is ever read` });
  } else if (mayBeOverridden) {
    entities.set(name, { obstacle: 'is declared after a parameter entity that may override it, and is not expanded' });
  } else {
    entities.set(name, { literal: unquoted(literal) });
  }
}

/** Returns whether all the defaults in `markup` were understood. */
function addAttributes(markup: string, attributes: Declarations['attributes']): boolean {
  const [head = '', element = ''] = /^<!ATTLIST\s+([^\s>]+)/.exec(markup) ?? [];
  const list = attributes.get(element) ?? { defaults: new Map(), types: new Map() };
  attributes.set(element, list);
  let end = head.length;
  ATTRIBUTE.lastIndex = end;
  for (let match = ATTRIBUTE.exec(markup); match; match = ATTRIBUTE.exec(markup)) {
    const [, name = '', type = '', literal] = match;
    end = ATTRIBUTE.lastIndex;
    if (list.types.has(name)) continue;
    list.types.set(name, type);
    if (literal !== undefined) list.defaults.set(name, unquoted(literal));
  }
  return !/["']/.test(markup.slice(end));
}

/** The declarations in the DOCTYPE of a text that starts with a prolog, if it has one. The first of a name counts. */
export function declarationsIn(text: string): Declarations | undefined {
  const start = afterMisc(text, 0);
  if (!text.startsWith('<!DOCTYPE', start)) return undefined;
  const found: Declarations = { entities: new Map(), attributes: new Map() };
  let at = afterUnquoted(text, '[>', start);
  if (text[at - 1] !== '[') return found;

  // XML 1.0, section 5.1: a parameter entity that is not read may hold declarations that override the later ones.
  const isStandalone = /^\s*<\?xm[^>]*\sstandalone\s*=\s*["']yes/.test(text.slice(0, start));
  let mayBeOverridden = false;
  for (at = afterMisc(text, at); at < text.length && text[at] !== ']'; at = afterMisc(text, at)) {
    if (text[at] !== '<') {
      mayBeOverridden ||= text[at] === '%' && !isStandalone;
      at++;
      continue;
    }
    const markup = text.slice(at, afterUnquoted(text, '>', at));
    if (markup.startsWith('<!ENTITY')) addEntity(markup, found.entities, mayBeOverridden);
    else if (markup.startsWith('<!ATTLIST') && !addAttributes(markup, found.attributes)) found.malformedAt ??= at;
    at += markup.length;
  }
  return found;
}
