import { printContent } from '../content/print-nodes.js';
import { PARENT_NAMESPACE, type XmlNode } from '../content/xml-node.js';
import { isName, type Name, XSI } from '../plan/names.js';
import { NamespaceScope } from '../plan/namespace-scope.js';
import type { XmlPlacement } from '../plan/placement.js';
import { withPrefixes } from '../plan/qualified-names.js';
import { escapeAttribute } from './escaping.js';
import { type Attributes, QNameText, textOf } from './node.js';
import { type Prefixes, prefixDeclaration, type Scope } from './prefixes.js';

// Prints content that no class describes, which XML Schema calls wildcards: whole elements, markup, and the attributes
// of `@XmlAnyAttribute`.

/** A node under the name that its place gives it. It keeps its own namespace if `uri` is `undefined`. */
export function renamed(node: XmlNode, { name, uri = node.namespace }: Name): XmlNode {
  return { ...node, name, namespace: uri, prefix: uri === node.namespace ? node.prefix : undefined };
}

/**
 * Prints the content of an element in `scope`. If `at` is a catch-all, elements that another property would read are
 * left out.
 */
export function printWildcard(
  content: readonly (XmlNode | string)[],
  at: XmlPlacement | undefined,
  scope: Scope,
  prefixes: Prefixes,
): string {
  // A property of `t.any` is not planned as a catch-all of nodes, but may be given some.
  const isCatchAll = at && (at.catchAll || (at.byType && !at.wrapped));
  const isFree = (each: XmlNode | string): boolean => {
    if (typeof each === 'string' || !isCatchAll) return true;
    const uri = each.namespace === PARENT_NAMESPACE ? scope.uri : (each.namespace ?? scope.uri);
    return at.contentModel?.isFreeElement({ name: each.name, uri }, scope.uri, at) === true;
  };
  return printContent(content.filter(isFree), prefixes.inForce(scope), scope.uri);
}

/** A node as a document, under the name that the options give. It declares their prefixes, as any root does. */
export function printRoot(node: XmlNode, name: Name | undefined, prefixes: Prefixes): string {
  const scope = prefixes.rootScope(undefined);
  const given = Object.fromEntries(prefixes.inForce(scope).outer?.declared ?? []);
  const root = { ...(name ? renamed(node, name) : node), namespaces: { ...given, ...node.namespaces } };
  return printContent([root], new NamespaceScope(), scope.uri);
}

export function printAttributes(attributes: Attributes, at: XmlPlacement, scope: Scope, prefixes: Prefixes): string {
  let text = '';
  const replaced = new Map<string, string>();
  const { declarations, entries } = attributes;
  for (const [prefix, uri] of declarations) {
    if (prefix === '') continue;
    const bound = prefixes.reserve(prefix);
    if (bound === undefined) text += prefixDeclaration(prefix, uri);
    // The names around and inside the element may need the prefix as the root declares it.
    else if (bound !== uri) replaced.set(prefix, prefixes.forAttribute(uri));
  }
  for (const [name, written] of entries) {
    if (!at.contentModel?.isFreeAttribute(name)) continue;
    let value = written instanceof QNameText ? prefixes.format(written, scope) : textOf(written);
    if (replaced.size > 0) value = withPrefixes(value, replaced);
    const typeUri = name.uri === XSI && name.name === 'type' && isName(value.trim()) && declarations.get('');
    if (typeUri) value = prefixes.format(new QNameText([{ name: value.trim(), uri: typeUri }]), scope);
    text += ` ${name.uri && prefixes.forAttribute(name.uri)}${name.name}="${escapeAttribute(value)}"`;
  }
  return text;
}
