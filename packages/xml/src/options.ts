import type { MapperOptions } from '@mapwright/core';
import type { OptionCheck, Settings } from '@mapwright/core/extension';
import { FORBIDDEN_CHARACTER } from './plan/characters.js';
import { isName, isUri, localName, XML, XSI } from './plan/names.js';

/** The options of an `XmlMapper`, besides those of every mapper. */
export interface XmlOptions extends MapperOptions {
  /** Starts the output with `<?xml version="1.0" encoding="UTF-8"?>`. */
  readonly declaration?: boolean;
  /** Writes the declaration, with `standalone="yes"` or `"no"`. */
  readonly standalone?: boolean;
  /** Writes an `xml-stylesheet` instruction. `type` is `text/css` for a `.css` file, and otherwise `text/xsl`. */
  readonly stylesheet?: { readonly href: string; readonly type?: string };
  /** Writes a DOCTYPE with the root's name. A `publicId` needs a `systemId`. */
  readonly doctype?: { readonly publicId?: string; readonly systemId?: string };
  /** Refuses input whose root has another name or namespace than it would be written with. */
  readonly checkRoot?: boolean;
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

/** The name that the options give the root. */
export const givenRootName = (settings: Settings): string | undefined =>
  xmlOptions(settings).rootName ?? (typeof settings.wrapRoot === 'string' ? settings.wrapRoot : undefined);

const isTable = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);

const isText = (value: unknown): value is string => typeof value === 'string' && !FORBIDDEN_CHARACTER.test(value);

function isDoctype({ publicId, systemId, ...rest }: Readonly<Record<string, unknown>>): boolean {
  if (Object.keys(rest).length > 0) return false;
  if (systemId === undefined) return publicId === undefined;
  const isPublicId = publicId === undefined || (isText(publicId) && /^[\w '()+,./:=?;!*#@$%-]*$/.test(publicId));
  return isPublicId && isText(systemId) && !/["<>]/.test(systemId);
}

const isStylesheet = ({ href, type = '', ...rest }: Readonly<Record<string, unknown>>): boolean =>
  isText(href) && isText(type) && Object.keys(rest).length === 0;

const isEntity = ([name, text]: [string, unknown]): boolean =>
  isName(name.replaceAll(':', '_')) && typeof text === 'string';

const flag: OptionCheck = (value) => (typeof value === 'boolean' ? undefined : 'a boolean');

function isDeclarable([prefix, uri]: [string, unknown]): boolean {
  if (!isUri(uri) || (prefix === 'xml') !== (uri === XML) || (prefix === 'xsi' && uri !== XSI)) return false;
  return prefix === '' || (isName(prefix) && prefix !== 'xmlns' && uri !== '');
}

export const OPTION_CHECKS: Readonly<Record<string, OptionCheck>> = {
  declaration: flag,
  standalone: flag,
  checkRoot: flag,
  stylesheet: (value) =>
    isTable(value) && isStylesheet(value) ? undefined : "{ href } or { href, type }, such as { href: 'feed.xsl' }",
  doctype(value) {
    if (typeof value === 'string') {
      return `an object, since the root gives the name: {} writes <!DOCTYPE root>, { systemId: 'a.dtd' } adds SYSTEM "a.dtd", and { publicId, systemId } adds PUBLIC and both`;
    }
    return isTable(value) && isDoctype(value)
      ? undefined
      : '{}, { systemId } or { publicId, systemId }, with no ", < or > in an id and only what XML allows in a public one';
  },
  entities: (value) =>
    isTable(value) && Object.entries(value).every(isEntity)
      ? undefined
      : "an object of entities' names and their texts, such as { nbsp: '\\u00a0' }",
  cdata: flag,
  wrapLists: flag,
  rootName: (value) => (typeof value === 'string' && isName(localName(value)) ? undefined : 'an XML name'),
  namespaces: (value) =>
    isTable(value) && Object.entries(value).every(isDeclarable)
      ? undefined
      : "an object of prefixes and their URIs, such as { atom: 'http://www.w3.org/2005/Atom' }",
};
