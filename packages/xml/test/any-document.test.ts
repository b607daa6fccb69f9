import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { innerXml, XmlAnyAttribute, XmlMixed, XmlRootElement, XmlText, xmlNode } from '@mapwright/xml';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { mapper } from './both-ways.ts';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const PREFIXES = ['a', 'b', 'ns1', 'ns2', 'xsi'];
const prefix = fc.constantFrom(...PREFIXES);
const uri = fc.constantFrom('urn:1', 'urn:2', 'urn:}&amp;', XSI);
const local = fc.constantFrom('x', 'item', 'root', 'nil', 'type', '__proto__', 'é-1');
const name = fc.oneof(
  local,
  fc.tuple(fc.oneof(prefix, fc.constant('xml')), local).map((parts) => parts.join(':')),
);
const words = fc
  .array(
    fc.constantFrom('true', ' ', '\n', '&#13;', '&#9;', '&lt;', '&amp;', '&quot;', "'", '😀', ' a:T ', ' ns1:T '),
    { maxLength: 3 },
  )
  .map((parts) => parts.join(''));

const pairs = (key, value) =>
  fc
    .uniqueArray(fc.tuple(key, value), { maxLength: 3, selector: ([each]) => each.split(':').at(-1) })
    .map((all) => all.map(([each, text]) => ` ${each}="${text}"`).join(''));
const declarations = pairs(
  prefix.map((each) => `xmlns:${each}`),
  uri,
);
const defaults = fc.constantFrom('', '', ' xmlns=""', ' xmlns="urn:1"', ' xmlns="urn:2"');

const { element, content } = fc.letrec((tie) => ({
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        words,
        fc.constantFrom('<![CDATA[<&]]>', '<!-- c -->', ']]&gt;'),
        tie('element'),
        tie('element'),
      ),
      { maxLength: 4 },
    )
    .map((parts) => parts.join('')),
  element: fc
    .tuple(name, defaults, declarations, pairs(name, words), tie('content'))
    .map(([tag, own, declared, attributes, inside]) => `<${tag}${attributes}${own}${declared}>${inside}</${tag}>`),
}));
const all = fc
  .tuple(...PREFIXES.map(() => uri))
  .map((uris) => uris.map((each, at) => ` xmlns:${PREFIXES[at]}="${each}"`).join(''));

/** What a document means, by another reader: names and the QNames in values by URI, and text whole. */
function meaningOf(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const events = [];
  const scopes = [{}];
  const resolved = (text) => text.replace(/\b(\w+):T/g, (_, each) => `{${scopes.at(-1)[each]}}T`);
  const meant = ({ uri, local, value }) =>
    uri === XSI && local === 'type' && /^\s*(\w+:)?(true)+\s*$/.test(value)
      ? `{${scopes.at(-1)[/(\w+):/.exec(value)?.[1] ?? ''] ?? ''}}true`
      : resolved(value);
  const addText = (text) => events.push((typeof events.at(-1) === 'string' ? events.pop() : '') + resolved(text));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    scopes.push({ ...scopes.at(-1), ...tag.ns });
    const attributes = Object.values(tag.attributes).filter((each) => !each.name.startsWith('xmlns'));
    events.push([tag.uri, tag.local, ...attributes.map((each) => `{${each.uri}}${each.local}=${meant(each)}`).sort()]);
  });
  parser.on('closetag', () => events.push(scopes.pop() && null));
  parser.write(xml).close();
  return events;
}

function expectEquivalent(documents, writeBack) {
  const property = fc.property(documents, (xml) => {
    expect(meaningOf(writeBack(xml))).toEqual(meaningOf(xml));
  });
  fc.assert(property, { seed: 74, numRuns: 200 });
}

describe('any well-formed document is written back equivalent', () => {
  const json = new ObjectMapper();
  const rooted = (inside, attributes = fc.constant('')) =>
    fc.tuple(all, attributes, inside).map(([declared, own, text]) => `<r xmlns="urn:1"${declared}${own}>${text}</r>`);

  it('as an xmlNode, even by way of JSON', () => {
    const documents = fc
      .tuple(name, defaults, all, pairs(name, words), content)
      .map(([tag, own, declared, attributes, inside]) => `<${tag}${own}${declared}${attributes}>${inside}</${tag}>`);
    expectEquivalent(documents, (xml) => {
      const text = json.writeValueAsString(mapper.readValue(xml, xmlNode), { type: xmlNode });
      return mapper.writeValueAsString(json.readValue(text, xmlNode), { type: xmlNode, indent: 2 });
    });
  });

  it('by a class of catch-alls, under prefixes that clash with its own', () => {
    @XmlRootElement('r', { namespace: 'urn:1' })
    class Root {
      @JsonProperty(t.map(String, String)) @XmlAnyAttribute() attributes;
      @JsonProperty(t.array(t.union(String, xmlNode))) @XmlMixed() content;
    }
    const attributes = pairs(
      name.filter((each) => !each.endsWith('nil')),
      words,
    );
    expectEquivalent(rooted(element, attributes), (xml) =>
      mapper.writeValueAsString(mapper.readValue(xml, Root), { namespaces: { a: 'urn:1' } }),
    );
  });

  it('as innerXml', () => {
    @XmlRootElement('r', { namespace: 'urn:1' })
    class Root {
      @JsonProperty(innerXml) @XmlText() markup;
    }
    expectEquivalent(rooted(element), (xml) =>
      mapper.writeValueAsString(mapper.readValue(xml, Root), { namespaces: { b: 'urn:1' } }),
    );
  });
});
