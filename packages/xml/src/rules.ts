import type { Class, Type } from '@mapwright/annotations';
import { type RuleFactory, resolveType, type Site, skipping, type Writer } from '@mapwright/core/extension';
import { anyAttributes } from './content/any-attributes.js';
import { contentRules } from './content/markup-rules.js';
import { spacedLists } from './content/spaced-lists.js';
import { isList, isText } from './plan/wires.js';
import { fromInnerDocument } from './read/inner-document.js';
import { wrapMapReader } from './read/maps.js';
import { nilElements } from './read/nil-elements.js';
import { wrapSubtypeReader } from './read/type-ids.js';
import { wrapUnionReader } from './read/unions.js';
import { unknownAttributes } from './read/unknown-attributes.js';
import { isNamedByType, xmlTraits } from './traits.js';
import { ListNode, TextNode } from './write/node.js';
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
function withListOrigin(writer: Writer, { detail }: Type): Writer {
  // Core's type for "no declared type" differs from `t.any` by having a detail.
  const origin = detail === undefined ? 'data' : 'undeclared';
  return {
    wire: writer.wire,
    write(value, context) {
      const written = writer.write(value, context);
      if (written instanceof ListNode) written.origin = origin;
      return written;
    },
  };
}

/**
 * Adapts maps, unions and subtypes to XML, where only the type says what an element is. A plain class keeps its rule
 * unchanged.
 */
const shapeRules: RuleFactory = {
  reader(type, site, planner) {
    if (!OBJECTS.includes(type.kind) && type.kind !== 'union' && type.kind !== 'any') return undefined;
    const inner = planner.reader(type, skipping(site, shapeRules));
    return [wrapMapReader, wrapUnionReader, wrapSubtypeReader].reduce(
      (reader, wrap) => wrap(reader, type, site, planner),
      inner,
    );
  },
  writer(type, site, planner) {
    const item = type.kind === 'array' || type.kind === 'set' ? resolveType(type.of[0] as Type) : undefined;
    if (item?.kind === 'any') return withListOrigin(planner.writer(type, skipping(site, shapeRules)), item);
    if (type.kind !== 'class' && type.kind !== 'oneOf') return undefined;
    const planned = planner.writer(type, skipping(site, shapeRules));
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
    // A custom serializer's output is left as it is.
    if (wire.kind !== 'union') return inner;
    const output = planner.output(site.layout);
    return {
      wire: { ...wire, options: wire.options.map(withXsdWords) },
      write(value, context) {
        const written = inner.write(value, context);
        const word = XSD_WORDS.get(written instanceof TextNode ? written.value : written);
        return word === undefined ? written : output.string(word, context);
      },
    };
  },
};

/** XML's rule factories. They adjust the node that a rule reads or writes, and leave the binding to core's rules. */
export const XML_RULES: readonly RuleFactory[] = [
  nilElements,
  unknownAttributes,
  innerDocuments,
  spacedLists,
  anyAttributes,
  contentRules,
  shapeRules,
  doubles,
];
