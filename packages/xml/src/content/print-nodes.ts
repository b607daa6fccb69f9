import { XML, XSI } from '../plan/names.js';
import { NamespaceScope } from '../plan/namespace-scope.js';
import { parseKey, type QualifiedName } from '../plan/qualified-names.js';
import { escapeAttribute, escapeText } from '../write/escaping.js';
import { PARENT_NAMESPACE, type XmlNode } from './xml-node.js';

/** A prefix for `uri`, which is declared in `scope` if there is none yet. */
function prefixFor(uri: string, scope: NamespaceScope): string {
  const known = scope.prefixOf(uri);
  if (known) return known;
  let prefix = uri === XSI ? 'xsi' : `ns${scope.declared.size + 1}`;
  for (let count = 1; scope.uriOf(prefix); count++) prefix = `ns${count}`;
  scope.declare(prefix, uri);
  return prefix;
}

/** The prefix of an element's name, `''` for none: its own if its declarations leave that free. */
function ownPrefix({ prefix = '', namespaces = {} }: XmlNode, uri: string, scope: NamespaceScope): string {
  if (uri === XML) return 'xml';
  const wanted = uri === '' || prefix === 'xml' ? '' : prefix;
  if (scope.uriOf(wanted) === uri) return wanted;
  if (uri !== '' && Object.hasOwn(namespaces, wanted)) return prefixFor(uri, scope);
  scope.declare(wanted, uri);
  return wanted;
}

function printElement(node: XmlNode, outer: NamespaceScope, parentUri: string, enclosingUri: string): string {
  const actual = (uri: string): string => (uri === PARENT_NAMESPACE ? enclosingUri : uri);
  const uri = actual(node.namespace ?? parentUri);
  const scope = new NamespaceScope(outer);
  for (const [prefix, each] of Object.entries(node.namespaces ?? {})) {
    if (outer.uriOf(prefix) !== actual(each)) scope.declare(prefix, actual(each));
  }
  const prefix = ownPrefix(node, uri, scope);
  const tag = prefix ? `${prefix}:${node.name}` : node.name;
  let attributes = '';
  for (const [key, value] of Object.entries(node.attributes)) {
    const { name, uri: space } = parseKey(key) as QualifiedName;
    attributes += ` ${space && `${prefixFor(space, scope)}:`}${name}="${escapeAttribute(value)}"`;
  }
  let start = `<${tag}`;
  for (const [each, value] of scope.declared) start += ` xmlns${each && `:${each}`}="${escapeAttribute(value)}"`;
  const content = printContent(node.children, scope.declared.size > 0 ? scope : outer, uri, enclosingUri);
  return content === '' ? `${start}${attributes}/>` : `${start}${attributes}>${content}</${tag}>`;
}

/** Text and elements as markup, inside an element that is in `parentUri`. They must have been parsed or checked. */
export function printContent(
  content: readonly (XmlNode | string)[],
  scope: NamespaceScope,
  parentUri: string,
  enclosingUri = parentUri,
): string {
  let text = '';
  for (const each of content) {
    text += typeof each === 'string' ? escapeText(each) : printElement(each, scope, parentUri, enclosingUri);
  }
  return text;
}
