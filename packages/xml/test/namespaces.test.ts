import { JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { XmlAttribute, XmlElement, XmlElementWrapper, XmlRootElement } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

@XmlRootElement('feed', { namespace: 'urn:a' })
class Feed {
  @JsonProperty(String) link = '1';
  @JsonProperty(t.object({ href: String })) @XmlElement('link', { namespace: 'urn:b' }) other = { href: '2' };
  @JsonProperty(String) @XmlElement('link', { namespace: '' }) bare = '3';
}

describe('writing namespaces', () => {
  it('declares a default one wherever it changes', () => {
    const xml =
      '<feed xmlns="urn:a"><link>1</link><link xmlns="urn:b"><href>2</href></link><link xmlns="">3</link></feed>';
    expectBothWays(new Feed(), xml);
  });

  it('uses the given prefixes, which children inherit', () => {
    const xml =
      '<a:feed xmlns:a="urn:a" xmlns:b="urn:b"><a:link>1</a:link><b:link><b:href>2</b:href></b:link><link>3</link></a:feed>';
    expectBothWays(new Feed(), xml, { namespaces: { a: 'urn:a', b: 'urn:b' } });
  });

  it('puts a root that names none into the default one', () => {
    expect(mapper.writeValueAsString({ a: 1 }, { namespaces: { '': 'urn:"d"' } })).toBe(
      '<root xmlns="urn:&quot;d&quot;"><a>1</a></root>',
    );
    expect(mapper.writeValueAsString(new Feed(), { namespaces: { '': 'urn:b' } })).toMatch(
      /^<feed xmlns="urn:a"><link>/,
    );
  });

  it('makes up prefixes for attributes, around those that are taken', () => {
    const Doc = classWith({
      a: [JsonProperty(t.int), XmlAttribute('id', { namespace: 'urn:a' })],
      b: [JsonProperty(t.int), XmlAttribute('id', { namespace: 'urn:b' })],
      id: [JsonProperty(t.int), XmlAttribute()],
    });
    const xml =
      '<doc xmlns="urn:a" xmlns:ns1="urn:x" xmlns:ns2="urn:a" xmlns:ns3="urn:b" ns2:id="1" ns3:id="2" id="3"/>';
    expectBothWays(make(Doc, { a: 1, b: 2, id: 3 }), xml, { namespaces: { '': 'urn:a', ns1: 'urn:x' } });
  });

  it('knows xml and xsi, and the prefixes of the option in names', () => {
    const Doc = classWith({
      lang: [JsonProperty(String), XmlAttribute('xml:lang')],
      schema: [JsonProperty(String), XmlAttribute('xsi:schemaLocation')],
      creator: JsonProperty(String, { name: 'dc:creator' }),
    });
    const xml = `<doc xmlns:dc="urn:dc" ${XSI} xml:lang="en" xsi:schemaLocation="s"><dc:creator>c</dc:creator></doc>`;
    expectBothWays(make(Doc, { lang: 'en', schema: 's', creator: 'c' }), xml, { namespaces: { dc: 'urn:dc' } });
  });

  it('keeps that of a wrapper apart from that of its items', () => {
    const Doc = classWith({
      a: [JsonProperty(t.array(t.int)), XmlElementWrapper('as', { namespace: 'urn:a' }), XmlElement('a')],
      b: [JsonProperty(t.array(t.int)), XmlElementWrapper('bs'), XmlElement('b', { namespace: 'urn:b' })],
    });
    expectBothWays(
      make(Doc, { a: [1], b: [2] }),
      '<doc><as xmlns="urn:a"><a>1</a></as><bs><b xmlns="urn:b">2</b></bs></doc>',
    );
  });
});

describe('reading namespaces', () => {
  it('goes by URI, whatever the prefixes and wherever they are declared', () => {
    const xml = `<p:feed xmlns:p="urn:a"><link>3</link>
      <p:link xmlns:p="urn:b"><href xmlns="urn:b">2</href></p:link><p:link>1</p:link></p:feed>`;
    expect(mapper.readValue(xml, t.object({ link: String }))).toEqual({ link: '1' });
    expect(mapper.readValue(xml, Feed, { unknownProperties: 'fail' })).toEqual(new Feed());
  });

  it('binds a class that names none in whichever the document has', () => {
    const type = t.object({ a: t.int });
    for (const xml of ['<r><a>1</a></r>', '<r xmlns="urn:v2"><a>1</a></r>'])
      expect(mapper.readValue(xml, type)).toEqual({ a: 1 });
    expect(issuesOf(() => mapper.readValue('<r><a xmlns="urn:x">1</a></r>', type))).toEqual(['missing /a']);
  });

  it('takes a declaration that follows its use in the same tag', () => {
    const Doc = classWith({ a: [JsonProperty(t.int), XmlAttribute('a', { namespace: 'urn:a' })] });
    expect(mapper.readValue('<doc p:a="1" xmlns:p="urn:a"/>', Doc).a).toBe(1);
  });

  it("prefers the parent's for the keys of @JsonPath", () => {
    const Doc = classWith({ url: [JsonProperty(String), JsonPath('image', 'url')] });
    expect(mapper.readValue('<doc><image><url>a</url></image><image xmlns="urn:x"/></doc>', Doc).url).toBe('a');
  });

  it('counts a declared name in another one as unknown, but no declaration or schema hint', () => {
    const read = (xml) => mapper.readValue(xml, t.object({ a: t.int }), { unknownProperties: 'fail' });
    expect(read(`<r ${XSI} xmlns="urn:a" xsi:schemaLocation="x"><a>1</a></r>`)).toEqual({ a: 1 });
    expect(issuesOf(() => read('<r><a>1</a><a xmlns="urn:x">2</a></r>'))).toEqual(['unknown-property /a']);
  });
});
