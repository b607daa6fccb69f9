import { XML, XSI } from '../plan/names.js';
import { escapeAttribute } from './escaping.js';

/** The namespaces in force at an element. */
export interface Scope {
  /** The element's own, which its children inherit. */
  readonly uri: string;
  /** What goes before its name, with the colon. */
  readonly prefix: string;
  readonly defaultUri: string;
}

export const defaultDeclaration = (uri: string): string => ` xmlns="${escapeAttribute(uri)}"`;

const prefixDeclaration = (prefix: string, uri: string): string => ` xmlns:${prefix}="${escapeAttribute(uri)}"`;

/** The prefixes of one document. Its root declares them, except those that the records of a stream make up. */
export class Prefixes {
  private readonly uris: Map<string, string>;
  /** Those that the options give. Others are made up only for attributes, which cannot be in a default namespace. */
  private readonly given = new Map([[XML, 'xml']]);
  private readonly madeUp = new Map<string, string>();
  private readonly defaultUri: string;

  constructor({ '': defaultUri = '', ...prefixed }: Readonly<Record<string, string>> = {}) {
    this.defaultUri = defaultUri;
    this.uris = new Map(Object.entries(prefixed));
    for (const [prefix, uri] of this.uris) if (!this.given.has(uri)) this.given.set(uri, prefix);
  }

  rootScope(uri: string | undefined): Scope {
    const { defaultUri } = this;
    return this.enter({ uri: defaultUri, prefix: '', defaultUri }, uri);
  }

  /** The scope of a child in the namespace `uri`. If its `defaultUri` is a new one, the child has to declare it. */
  enter(parent: Scope, uri: string | undefined): Scope {
    if (uri === undefined || uri === parent.uri) return parent;
    const prefix = uri === parent.defaultUri ? undefined : this.given.get(uri);
    return prefix ? { uri, prefix: `${prefix}:`, defaultUri: parent.defaultUri } : { uri, prefix: '', defaultUri: uri };
  }

  /** What goes before the name of an attribute in the namespace `uri`. */
  forAttribute(uri: string): string {
    return `${this.given.get(uri) ?? this.madeUp.get(uri) ?? this.makeUp(uri)}:`;
  }

  /** The root's declarations. They are complete once all else is printed. */
  declarations({ defaultUri }: Scope): string {
    let text = defaultUri && defaultDeclaration(defaultUri);
    for (const [prefix, uri] of this.uris) if (uri !== XML) text += prefixDeclaration(prefix, uri);
    return text;
  }

  /** Declares the prefixes that have been made up, and forgets them. */
  takeMadeUp(): string {
    if (this.madeUp.size === 0) return '';
    let text = '';
    for (const [uri, prefix] of this.madeUp) {
      text += prefixDeclaration(prefix, uri);
      this.uris.delete(prefix);
    }
    this.madeUp.clear();
    return text;
  }

  private makeUp(uri: string): string {
    let prefix = uri === XSI ? 'xsi' : 'ns1';
    for (let count = 2; this.uris.has(prefix); count++) prefix = `ns${count}`;
    this.uris.set(prefix, uri);
    this.madeUp.set(uri, prefix);
    return prefix;
  }
}
