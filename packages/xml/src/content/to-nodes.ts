import { XSI } from '../plan/names.js';
import type { NamespaceScope } from '../plan/namespace-scope.js';
import { attributeKey, possiblePrefixes } from '../plan/qualified-names.js';
import { contentText, type ParsedNode } from '../read/node.js';
import { PARENT_NAMESPACE, type XmlNode } from './xml-node.js';

/** Turns one parsed element into an `XmlNode` that needs nothing of the document around it. */
class Extraction {
  /** The prefixes that the element or its descendants may need of `scope`, with `''` for the default namespace. */
  private readonly used = new Set<string>();

  constructor(private readonly scope: NamespaceScope | undefined) {}

  /**
   * Any unprefixed word may be a QName, so the default namespace is recorded. With `cautious`, so is the lack of one.
   */
  outermost(element: ParsedNode, cautious: boolean): XmlNode {
    const { scope, used } = this;
    const node = this.convert(element, scope?.offset === element.offset ? scope : undefined);
    const defaultUri = scope?.uriOf('') ?? '';
    if (cautious || (defaultUri !== '' && defaultUri !== PARENT_NAMESPACE)) used.add('');
    if (node.prefix === undefined) used.delete('');
    used.delete('xml');
    if (used.size === 0) return node;
    const inherited = Object.fromEntries([...used].map((prefix) => [prefix, scope?.uriOf(prefix) ?? '']));
    const { attributes, children, namespaces, ...naming } = node;
    return { ...naming, namespaces: { ...namespaces, ...inherited }, attributes, children };
  }

  private use(prefixes: readonly (string | undefined)[]): void {
    for (const prefix of prefixes) if (prefix && this.scope?.uriOf(prefix)) this.used.add(prefix);
  }

  private convert(element: ParsedNode, own: NamespaceScope | undefined): XmlNode {
    const { name, uri, scope } = element;
    const prefix = uri && uri !== scope?.uriOf('') ? scope?.prefixOf(uri) : undefined;
    if (prefix === undefined) this.used.add('');
    else this.use([prefix]);
    // An unprefixed name implies the default namespace, and XML 1.0 cannot take a prefix back.
    const declared = [...(own?.declared ?? [])].filter(([each, value]) => (each === '' ? prefix : value));
    const attributes = element.attributes.map((attribute) => {
      const value = String(attribute.value);
      this.use([attribute.uri && scope?.prefixOf(attribute.uri), ...(this.scope ? possiblePrefixes(value, true) : [])]);
      if (attribute.uri === XSI && attribute.name === 'type' && !value.includes(':')) this.used.add('');
      return [attributeKey(attribute.name, attribute.uri), value];
    });
    const children = contentOf(element, (child) =>
      this.convert(child, child.scope === scope ? undefined : child.scope),
    );
    for (const child of children) if (typeof child === 'string') this.use(possiblePrefixes(child, false));
    return {
      name,
      ...(uri !== undefined && { namespace: uri }),
      ...(prefix !== undefined && { prefix }),
      ...(declared.length > 0 && { namespaces: Object.fromEntries(declared) }),
      attributes: Object.fromEntries(attributes),
      children,
    };
  }
}

function contentOf(element: ParsedNode, convert: (child: ParsedNode) => XmlNode): (XmlNode | string)[] {
  const content: (XmlNode | string)[] = [];
  for (const child of element.children) {
    if (child.textBefore) content.push(child.textBefore);
    // User code may have put an array under the name.
    for (const each of child.role === 'list' ? child.children : [child]) content.push(convert(each));
  }
  const last = String(contentText(element) ?? '');
  if (last !== '') content.push(last);
  return content;
}

export const toXmlNode = (element: ParsedNode): XmlNode => new Extraction(element.scope).outermost(element, true);

/** The text and the children of an element, each of which has the declarations that it needs. */
export const toContent = (element: ParsedNode): (XmlNode | string)[] =>
  contentOf(element, (child) => new Extraction(child.scope).outermost(child, false));
