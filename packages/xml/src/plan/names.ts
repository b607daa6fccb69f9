import { FORBIDDEN_CHARACTER } from './characters.js';

export const XML = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS = 'http://www.w3.org/2000/xmlns/';
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/** The key of an element's text, in paths and in plain values. No element can have it. */
export const TEXT = '#text';
/** The name of the items of a list that no property names. */
export const ITEM = 'item';

/** A local name and its namespace. Without a `uri`, an element is in its parent's. */
export interface Name {
  readonly name: string;
  readonly uri: string | undefined;
}

// NameStartChar and NameChar of XML 1.0, fifth edition, less the colon.
const START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF' +
  '\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}\\u200C-\\u200D';
const NAME = new RegExp(`^[${START}][\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040]*$`, 'u');

export const isName = (name: string): boolean => NAME.test(name);

/** Whether a namespace can be declared with this URI. */
export const isUri = (uri: unknown): boolean =>
  typeof uri === 'string' && uri !== XMLNS && !FORBIDDEN_CHARACTER.test(uri);

/** A name without the `@` that marks an attribute, and without its prefix. */
export const localName = (name: string): string => name.replace(/^@?(?:[^:]*:)?/, '');

/** Resolves a name that may have a prefix. Returns the mistake in it, if there is one. */
export function resolveName(
  given: string,
  namespace: string | undefined,
  prefixes: Readonly<Record<string, string>> = {},
): Name | string {
  const name = localName(given);
  const prefix = /^@?([^:]*):/.exec(given)?.[1];
  if (!isName(name) || prefix === '') return `${JSON.stringify(given)} is not an XML name`;
  if (prefix === 'xmlns' || given === 'xmlns') return 'namespaces are declared by the namespaces option';
  if (namespace !== undefined && !isUri(namespace)) return `${JSON.stringify(namespace)} cannot be a namespace`;
  if (prefix === undefined) return { name, uri: namespace };
  const known: Record<string, string> = { xml: XML, xsi: XSI, ...prefixes };
  const uri = Object.hasOwn(known, prefix) ? known[prefix] : namespace;
  return uri ? { name, uri: namespace ?? uri } : `the prefix of "${given}" is not in the namespaces option`;
}

/** Interns a string by using it as a property key. Interned strings compare by address, which is faster. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: 0 })[0] as string;
