import { isDeepStrictEqual } from 'node:util';
import { type Class, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { XmlMapper } from '@mapwright/xml';
import { Feed } from './model/atom.js';
import { ATOM, CONTENT, DUBLIN_CORE, SHOP, SOAP_1_1, SOAP_1_2 } from './model/namespaces.js';
import { Project } from './model/pom.js';
import { Rss } from './model/rss.js';
import { Envelope, Envelope12 } from './model/soap.js';

interface Kind {
  readonly title: string;
  readonly namespaces?: Record<string, string>;
}

const KINDS = new Map<Class, Kind>([
  [Rss, { title: 'an RSS feed', namespaces: { atom: ATOM, content: CONTENT, dc: DUBLIN_CORE } }],
  [Feed, { title: 'an Atom feed' }],
  [Project, { title: 'a Maven POM' }],
  [Envelope, { title: 'a SOAP 1.1 envelope', namespaces: { soap: SOAP_1_1, shop: SHOP } }],
  [Envelope12, { title: 'a SOAP 1.2 envelope', namespaces: { soap: SOAP_1_2, shop: SHOP } }],
]);

/** At the root, a union goes by the element's name. */
const Document = t.union(Rss, Feed, Project, Envelope, Envelope12);

const json = new ObjectMapper({ indent: 2 });
const xml = new XmlMapper({ indent: 2, declaration: true });

export interface Conversion {
  readonly title: string;
  readonly value: object;
  readonly json: string;
  /** The XML that is written from that JSON. */
  readonly xml: string;
  /** Whether that XML reads as the same value. */
  readonly equal: boolean;
  /** The paths of what the classes have no property for. */
  readonly skipped: readonly string[];
}

/** Converts a document to JSON and back. Throws a `MapperError` if it is malformed or does not fit. */
export function convert(input: Uint8Array | string): Conversion {
  const type = xml.readValue(input, Document).constructor as Class<object>;
  const { title, namespaces } = KINDS.get(type) as Kind;
  const skipped = new Set<string>();
  const value = xml.readValue(input, type, {
    unknownProperties: ({ path }) => skipped.add(path.filter((key) => typeof key === 'string').join('/')),
  });
  const asJson = json.writeValueAsString(value);
  const asXml = xml.writeValueAsString(json.readValue(asJson, type), { namespaces });
  const equal = isDeepStrictEqual(xml.readValue(asXml, type), value);
  return { title, value, json: asJson, xml: asXml, equal, skipped: [...skipped] };
}
