import { isName, isUri, XML, XSI } from './names.js';

/** A local name with its namespace, which is `''` for none. */
export interface QualifiedName {
  readonly name: string;
  readonly uri: string;
}

const FIXED_PREFIXES = new Map([
  ['xml', XML],
  ['xsi', XSI],
]);

/** A name in Clark's notation, `{uri}name`, which needs no declarations. */
export const clarkName = ({ name, uri }: QualifiedName): string => (uri ? `{${uri}}${name}` : name);

/** The key of an attribute: its Clark name, except that `xml:` and `xsi:` stand for their usual namespaces. */
export function attributeKey(name: string, uri = ''): string {
  return uri === XML ? `xml:${name}` : uri === XSI ? `xsi:${name}` : clarkName({ name, uri });
}

/** The prefix, `''` if there is none, and the local part of a name as a document spells it. */
export function splitName(spelled: string): [prefix: string, name: string] {
  const colon = spelled.indexOf(':');
  return colon > 0 ? [spelled.slice(0, colon), spelled.slice(colon + 1)] : ['', spelled];
}

/** Takes apart `name`, `{uri}name` or `prefix:name`. Returns `undefined` if it is none of these, or the prefix unknown. */
export function parseKey(key: string, uriOf?: (prefix: string) => string | undefined): QualifiedName | undefined {
  const brace = key[0] === '{' ? key.lastIndexOf('}') : -1;
  const [prefix, name] = brace > 0 ? ['', key.slice(brace + 1)] : splitName(key);
  const uri = prefix ? FIXED_PREFIXES.get(prefix) || uriOf?.(prefix) || undefined : key.slice(1, Math.max(brace, 1));
  return isName(name) && isUri(uri) ? { name, uri: uri as string } : undefined;
}

/** Whether XML allows this declaration. The prefix `''` is the default namespace. */
export function mayDeclare(prefix: string, uri: unknown): boolean {
  if (!isUri(uri) || (prefix === 'xml') !== (uri === XML)) return false;
  return prefix === '' || (isName(prefix) && prefix !== 'xmlns' && uri !== '');
}

const WORD = /[\p{L}\p{N}\p{M}_.\-\xB7]+:?/gu;

/**
 * The words of a value that may be prefixes: those before a colon, as in a QName or an XPath. With `bare` it gives all
 * of them, since attributes such as `mc:Ignorable` list prefixes alone.
 */
export function possiblePrefixes(value: string, bare: boolean): string[] {
  if (!bare && !value.includes(':')) return [];
  return (value.match(WORD) ?? []).flatMap((word) => (word.endsWith(':') ? word.slice(0, -1) : bare ? word : []));
}

/** A value with other prefixes before its colons, where `renamed` has them. */
export const withPrefixes = (value: string, renamed: ReadonlyMap<string, string>): string =>
  value.replace(WORD, (word) => (word.endsWith(':') && renamed.get(word.slice(0, -1))) || word);
