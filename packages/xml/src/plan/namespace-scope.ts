import { XML } from './names.js';

/** The namespace declarations of one element, and through `outer` those of the elements around it. */
export class NamespaceScope {
  /** Where the start tag that has the declarations ends, in a parsed document. */
  offset = -1;
  /** The length of the longest URI that `declare` has been given, here or further out. */
  longestUri: number;
  private byUri: Map<string, string[]> | undefined = undefined;

  /** @param declared URIs by prefix, with `''` for the default namespace. */
  constructor(
    readonly outer?: NamespaceScope,
    readonly declared = new Map<string, string>(),
  ) {
    this.longestUri = outer?.longestUri ?? 0;
  }

  declare(prefix: string, uri: string): void {
    this.declared.set(prefix, uri);
    this.longestUri = Math.max(this.longestUri, uri.length);
    if (this.byUri) this.index(prefix, uri);
  }

  /** `''` if the prefix is not declared, or if there is no default namespace. */
  uriOf(prefix: string): string {
    for (let scope: NamespaceScope | undefined = this; scope; scope = scope.outer) {
      const uri = scope.declared.get(prefix);
      if (uri !== undefined) return uri;
    }
    return prefix === 'xml' ? XML : '';
  }

  /** A prefix that stands for `uri` here. The default namespace has none. */
  prefixOf(uri: string): string | undefined {
    if (uri === XML) return 'xml';
    for (let scope: NamespaceScope | undefined = this; scope; scope = scope.outer) {
      const prefix = scope.ownPrefixesOf(uri)?.find((each) => this.uriOf(each) === uri);
      if (prefix) return prefix;
    }
    return undefined;
  }

  private ownPrefixesOf(uri: string): readonly string[] | undefined {
    if (!this.byUri) {
      this.byUri = new Map();
      for (const [prefix, each] of this.declared) this.index(prefix, each);
    }
    return this.byUri.get(uri);
  }

  private index(prefix: string, uri: string): void {
    if (prefix !== '') this.byUri?.get(uri)?.push(prefix) ?? this.byUri?.set(uri, [prefix]);
  }
}
