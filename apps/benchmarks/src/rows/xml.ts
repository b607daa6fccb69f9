import { JsonProperty } from '@mapwright/annotations';
import { XmlAttribute, XmlMapper } from '@mapwright/xml';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { type Document, FEED, received } from '../documents/documents.js';
import { orders } from '../documents/generators.js';
import type { Row } from '../measuring/case.js';
import { contest, type Lineup } from '../measuring/contest.js';
import { type Declare, declareClass, mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape, isObject } from '../models/shape.js';

const ORDERS: Document = { name: 'orders', samples: () => [{ orders: orders(500) }] };

const withAttributes: Declare = (fields) =>
  declareClass(fields, ({ name, shape, type }) =>
    name === 'id' || shape.kind === 'enum' ? [JsonProperty(type), XmlAttribute()] : JsonProperty(type),
  );

/** What can be known of a value from XML alone: scalars are text, and any member may be a list. */
function untyped(value: unknown): unknown {
  if (!isObject(value)) return value === null ? null : String(value);
  if ('@_xsi:nil' in value) return null;
  const members = Object.entries(value)
    .filter(([key, member]) => member !== undefined && !key.startsWith('@_xmlns'))
    .map(([key, member]) => [key.replace('@_', ''), [member].flat().map(untyped)] as const);
  return Object.fromEntries(members.filter(([, items]) => items.length > 0));
}

function lineups([plain]: unknown[]): Record<'read' | 'write', Lineup> {
  const type = mapwrightModel(deriveShape([plain]), withAttributes);
  const mapper = new XmlMapper({ rootName: 'root' });
  const value = mapper.fromPlain(plain, type);
  const write = (): string => mapper.writeValueAsString(value, { type });
  const read = (xml: string): unknown => mapper.readValue(xml, type);
  const text = received(write());
  // The least work that loses nothing: it neither guesses at numbers, nor trims, nor spells out paths for callbacks.
  const parser = new XMLParser({ ignoreAttributes: false, parseTagValue: false, trimValues: false, jPath: false });
  const builder = new XMLBuilder({ ignoreAttributes: false, suppressBooleanAttributes: false });
  const tree = parser.parse(text);
  return {
    read: {
      expected: untyped(plain),
      baseline: { run: () => parser.parse(text).root, meaning: untyped },
      mapwright: { run: () => read(text), meaning: untyped },
    },
    write: {
      expected: plain,
      baseline: { run: () => builder.build(tree), meaning: read },
      mapwright: { run: write, meaning: read },
    },
  };
}

const HEADINGS = {
  read: { work: 'read XML', baseline: 'fast-xml-parser', target: { atMost: 1 / 3 } },
  write: { work: 'write XML', baseline: 'XMLBuilder', target: { atMost: 1 } },
};

export const row: Row = (settings) =>
  (['read', 'write'] as const).flatMap((direction) =>
    [ORDERS, FEED].map(({ name, samples }) =>
      contest({ ...HEADINGS[direction], input: name }, settings, () => lineups(samples())[direction]),
    ),
  );
