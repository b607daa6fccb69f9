import { XML, XSI } from '../plan/names.js';
import { NamespaceScope } from '../plan/namespace-scope.js';
import { escapeAttribute } from './escaping.js';
import type { QNameText } from './node.js';

/** The namespaces in force at an element. */
export interface Scope {
  /** The element's own, which its children inherit. */
  readonly uri: string;
  /** What goes before its name, with the colon. */
  readonly prefix: string;
  readonly defaultUri: string;
}

export const defaultDeclaration = (uri: string): string => ` xmlns="${escapeAttribute(uri)}"`;

export const prefixDeclaration = (prefix: string, uri: string): string => ` xmlns:${prefix}="${escapeAttribute(uri)}"`;

/** The prefixes of one document. Its root declares them, except those that the records of a stream generate. */
export class Prefixes {
  private readonly uris: Map<string, string>;
  /** Those that the options give. Others are generated only for attributes, which cannot be in a default namespace. */
  private readonly given = new Map([[XML, 'xml']]);
  private readonly generated = new Map<string, string>();
  /** Those that some element declares for itself, which therefore cannot be generated. */
  private readonly reserved = new Set<string>();
  private readonly defaultUri: string;
  /** Set by a QName in no namespace that stands under a default one. It can be written only if all names have prefixes. */
  avoidsDefault = false;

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
    if (this.avoidsDefault) {
      const own = uri ?? parent.uri;
      return { uri: own, prefix: own && this.forAttribute(own), defaultUri: '' };
    }
    if (uri === undefined || uri === parent.uri) return parent;
    const prefix = uri === parent.defaultUri ? undefined : this.given.get(uri);
    return prefix ? { uri, prefix: `${prefix}:`, defaultUri: parent.defaultUri } : { uri, prefix: '', defaultUri: uri };
  }

  /** What goes before the name of an attribute in the namespace `uri`. */
  forAttribute(uri: string): string {
    return `${this.given.get(uri) ?? this.generated.get(uri) ?? this.generate(uri)}:`;
  }

  /** QNames as they are spelled in an element in `scope`. */
  format({ parts }: QNameText, { defaultUri }: Scope): string {
    const words = parts.map((part) => {
      if (typeof part === 'string') return part;
      if (part.uri === defaultUri) return part.name;
      if (part.uri === '') this.avoidsDefault = true;
      return (part.uri && this.forAttribute(part.uri)) + part.name;
    });
    return words.join(' ');
  }

  /**
   * Returns the URI that the root gives a prefix. If there is none, the prefix is never generated, so an element may
   * declare it.
   */
  reserve(prefix: string): string | undefined {
    this.reserved.add(prefix);
    return this.uris.get(prefix);
  }

  /** The declarations that the content of an element in `scope` can rely on. */
  inForce({ defaultUri }: Scope): NamespaceScope {
    return new NamespaceScope(new NamespaceScope(undefined, this.uris), new Map([['', defaultUri]]));
  }

  /** The root's declarations. They are complete once all else is printed. */
  declarations({ defaultUri }: Scope): string {
    let text = defaultUri && defaultDeclaration(defaultUri);
    for (const [prefix, uri] of this.uris) if (uri !== XML) text += prefixDeclaration(prefix, uri);
    return text;
  }

  /** Declares the prefixes that have been generated, and forgets them. */
  takeGenerated(): string {
    if (this.reserved.size > 0) this.reserved.clear();
    if (this.generated.size === 0) return '';
    let text = '';
    for (const [uri, prefix] of this.generated) {
      text += prefixDeclaration(prefix, uri);
      this.uris.delete(prefix);
    }
    this.generated.clear();
    return text;
  }

  private generate(uri: string): string {
    let prefix = uri === XSI ? 'xsi' : 'ns1';
    for (let count = 2; this.uris.has(prefix) || this.reserved.has(prefix); count++) prefix = `ns${count}`;
    this.uris.set(prefix, uri);
    this.generated.set(uri, prefix);
    return prefix;
  }
}
