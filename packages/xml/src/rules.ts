import type { Class, Type } from '@mapwright/annotations';
import { type RuleFactory, resolveType, type Site, skipping, type Writer } from '@mapwright/core/extension';
import { anyAttributes } from './content/any-attributes.js';
import { contentRules } from './content/markup-rules.js';
import { spacedLists } from './content/spaced-lists.js';
import { isNamedByType, xmlTraits } from './plan/traits.js';
import { isList, isText } from './plan/wires.js';
import { fromInnerDocument } from './read/inner-document.js';
import { maps } from './read/maps.js';
import { nilElements } from './read/nil-elements.js';
import { strayAttributes } from './read/stray-attributes.js';
import { typeIds } from './read/type-ids.js';
import { unions } from './read/unions.js';
import { List, Text } from './write/pieces.js';
import { asInnerDocument, declaredClasses } from './write/print.js';
import { withDeclaredTypes } from './write/xsi-type.js';

/** The kinds of type that are objects themselves, and do not only hold or stand for one. */
const OBJECTS = ['class', 'object', 'map', 'record', 'oneOf'];

/** `@XmlCData` on an object: all of it is one document in CDATA, in which there is no more. */
const innerDocuments: RuleFactory = {
  reader(type, site, planner) {
    if (!isInCData(type, site)) return undefined;
    const reader = planner.reader(type, withoutCData(site));
    return isText(reader) || isList(reader) ? reader : fromInnerDocument(reader);
  },
  writer: (type, site, planner) =>
    isInCData(type, site) ? asInnerDocument(planner.writer(type, withoutCData(site))) : undefined,
};

const isInCData = ({ kind }: Type, { traits, host }: Site): boolean =>
  xmlTraits(traits)['xml.cdata'] !== undefined && OBJECTS.includes(kind) && !host;

const withoutCData = (site: Site): Site => ({ ...site, traits: { ...site.traits, 'xml.cdata': undefined } });

/** Marks the lists of a writer whose items have no type. */
function markingLists(writer: Writer, { detail }: Type): Writer {
  // Core's type for "no declared type" differs from `t.any` by having a detail.
  const origin = detail === undefined ? 'data' : 'undeclared';
  return {
    wire: writer.wire,
    write(value, context) {
      const piece = writer.write(value, context);
      if (piece instanceof List) piece.origin = origin;
      return piece;
    },
  };
}

/**
 * What an element is depends on the type that reads it. A plain class needs nothing here, and gets its rule as it is.
 */
const shapes: RuleFactory = {
  reader(type, site, planner) {
    if (!OBJECTS.includes(type.kind) && type.kind !== 'union' && type.kind !== 'any') return undefined;
    const inner = planner.reader(type, skipping(site, shapes));
    return [maps, unions, typeIds].reduce((reader, refine) => refine(reader, type, site, planner), inner);
  },
  writer(type, site, planner) {
    const item = type.kind === 'array' || type.kind === 'set' ? resolveType(type.of[0] as Type) : undefined;
    if (item?.kind === 'any') return markingLists(planner.writer(type, skipping(site, shapes)), item);
    if (type.kind !== 'class' && type.kind !== 'oneOf') return undefined;
    const planned = planner.writer(type, skipping(site, shapes));
    const inner = isNamedByType(site.traits) ? planned : withDeclaredTypes(planned, planner);
    if (type.kind !== 'class' || !site.declared) return inner;
    if (inner.wire.kind === 'object' && !inner.wire.positional) return inner;
    const writer: Writer = { wire: inner.wire, write: (value, context) => inner.write(value, context) };
    declaredClasses.set(writer, { class: type.detail as Class, traits: planner.traitsOf(type.detail as Class) });
    return writer;
  },
};

const XSD_WORDS = new Map<unknown, string>([
  ['Infinity', 'INF'],
  ['-Infinity', '-INF'],
]);

const withXsdWords = (writer: Writer): Writer =>
  writer.wire.kind === 'enum'
    ? { ...writer, wire: { kind: 'enum', values: writer.wire.values.map((word) => XSD_WORDS.get(word) ?? word) } }
    : writer;

/** `t.double`'s infinities as `xs:double` has them. */
const doubles: RuleFactory = {
  writer(type, site, planner) {
    if (type.kind !== 'double') return undefined;
    const inner = planner.writer(type, skipping(site, doubles));
    const { wire } = inner;
    // A serializer has the last word.
    if (wire.kind !== 'union') return inner;
    const output = planner.output(site.layout);
    return {
      wire: { ...wire, options: wire.options.map(withXsdWords) },
      write(value, context) {
        const piece = inner.write(value, context);
        const word = XSD_WORDS.get(piece instanceof Text ? piece.value : piece);
        return word === undefined ? piece : output.string(word, context);
      },
    };
  },
};

/** They choose what node a rule sees, or how its result is spelled, and leave the binding to it. */
export const XML_RULES: readonly RuleFactory[] = [
  nilElements,
  strayAttributes,
  innerDocuments,
  spacedLists,
  anyAttributes,
  contentRules,
  shapes,
  doubles,
];
