import { type Context, FAILED, misfit, type Output } from '@mapwright/core/extension';
import { isName, isUri } from '../plan/names.js';
import { NamespaceScope } from '../plan/namespace-scope.js';
import { attributeKey, mayDeclare, parseKey, type QualifiedName } from '../plan/qualified-names.js';
import type { XmlNode } from './xml-node.js';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/** Whether a value of a union is meant as an `XmlNode`, and not as an instance of one of the union's classes. */
export function looksLikeNode(value: unknown): boolean {
  if (!isRecord(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null) return false;
  return typeof value.name === 'string' && Array.isArray(value.children) && isRecord(value.attributes);
}

/** Resolves the keys of one element's attributes. It reports one that is no name, or that repeats another. */
export function keyResolver(scope: NamespaceScope, context: Context): (key: string) => QualifiedName | typeof FAILED {
  const seen = new Set<string>();
  return (key) => {
    const found = parseKey(key, (prefix) => scope.uriOf(prefix));
    const resolved = found && attributeKey(found.name, found.uri);
    if (!resolved || resolved === 'xmlns') {
      const hint = "write it as 'name' or '{uri}name', or declare its prefix in namespaces";
      return context.fail(
        'invalid-value',
        'expected a key that can name an XML attribute, found another',
        undefined,
        hint,
      );
    }
    if (seen.has(resolved)) return context.fail('duplicate', 'two keys name one attribute');
    seen.add(resolved);
    return found;
  };
}

function namingMistake({ name, namespace, prefix, namespaces = {} }: Record<string, unknown>): string | undefined {
  if (typeof name !== 'string' || !isName(name)) return 'a name that is an XML name with no prefix';
  if (namespace !== undefined && !isUri(namespace)) return 'a namespace that can be declared';
  const isPrefix = prefix === undefined || (typeof prefix === 'string' && (!prefix || isName(prefix)));
  if (!isPrefix || prefix === 'xmlns') return 'a prefix that is an XML name';
  const isTable = isRecord(namespaces) && Object.entries(namespaces).every((entry) => mayDeclare(...entry));
  return isTable ? undefined : 'namespaces that are prefixes with their URIs';
}

/** Copies a value that is to be written as an `XmlNode`, and reports all in it that XML could not hold as it is. */
export function checkNode(
  value: unknown,
  outer: NamespaceScope,
  output: Output,
  context: Context,
): XmlNode | typeof FAILED {
  if (!isRecord(value)) return misfit(context, 'an XmlNode', value);
  const { name, namespace, prefix, attributes = {}, children = [], namespaces: given } = value;
  const namespaces = isRecord(given) ? { ...given } : given;
  const mistake = namingMistake({ name, namespace, prefix, namespaces });
  if (mistake) return context.fail('invalid-value', `expected an XmlNode with ${mistake}`);
  if (!isRecord(attributes) || !Array.isArray(children)) {
    return context.fail('wrong-type', 'expected an XmlNode with a record of attributes and an array of children');
  }

  const { failures } = context;
  const scope = namespaces ? new NamespaceScope(outer, new Map(Object.entries(namespaces))) : outer;
  const checkText = (text: unknown): unknown =>
    typeof text === 'string' ? output.string(text, context) : misfit(context, 'a string', text);
  const resolve = keyResolver(scope, context);
  const entries: [string, unknown][] = [];
  for (const [key, text] of Object.entries(attributes)) {
    if (text === undefined) continue;
    context.enter(key);
    const found = resolve(key);
    if (found !== FAILED && checkText(text) !== FAILED) entries.push([attributeKey(found.name, found.uri), text]);
    context.depth--;
  }
  const content: unknown[] = [];
  for (let index = 0; index < children.length && !context.full; index++) {
    const child: unknown = children[index];
    if (typeof child !== 'string') context.open(value);
    context.enter(index);
    if (typeof child === 'string') checkText(child);
    content.push(typeof child === 'string' ? child : checkNode(child, scope, output, context));
    context.depth--;
  }
  const node = { name, namespace, prefix, namespaces, attributes: Object.fromEntries(entries), children: content };
  return context.failures === failures ? (node as XmlNode) : FAILED;
}
