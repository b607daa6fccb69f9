import type { MapperOptions, OptionCheck, Settings } from '@mapwright/core';
import { isName, isUri, localName, XML, XSI } from './names.js';

/** The options of an `XmlMapper`, besides those of every mapper. */
export interface XmlOptions extends MapperOptions {
  /** Starts the output with `<?xml version="1.0" encoding="UTF-8"?>`. */
  readonly declaration?: boolean;
  /** The name that the root element is written with, in place of its class's. */
  readonly rootName?: string;
  /** The prefixes to write, each with its URI. `''` is the default namespace. Input may use any prefixes. */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** Writes every string that is an element's text as CDATA. */
  readonly cdata?: boolean;
  /** Puts each list inside one more element of the property's name, as Jackson does by default. */
  readonly wrapLists?: boolean;
  /** The texts of entities that input uses and does not declare, such as `{ nbsp: '\u00a0' }`. They are never markup. */
  readonly entities?: Readonly<Record<string, string>>;
}

export const xmlOptions = (settings: Settings): Omit<XmlOptions, keyof MapperOptions> => settings as object;

const flag: OptionCheck = (value) => (typeof value === 'boolean' ? undefined : 'a boolean');

function isDeclarable([prefix, uri]: [string, unknown]): boolean {
  if (!isUri(uri) || (prefix === 'xml') !== (uri === XML) || (prefix === 'xsi' && uri !== XSI)) return false;
  return prefix === '' || (isName(prefix) && prefix !== 'xmlns' && uri !== '');
}

export const OPTION_CHECKS: Readonly<Record<string, OptionCheck>> = {
  declaration: flag,
  cdata: flag,
  wrapLists: flag,
  rootName: (value) => (typeof value === 'string' && isName(localName(value)) ? undefined : 'an XML name'),
  namespaces: (value) =>
    typeof value === 'object' &&
    value !== null &&
    !(Symbol.iterator in value) &&
    Object.entries(value).every(isDeclarable)
      ? undefined
      : "an object of prefixes and their URIs, such as { atom: 'http://www.w3.org/2005/Atom' }",
};
