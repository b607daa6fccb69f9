import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XmlMapper, xmlNode } from '@mapwright/xml';
import { afterAll, describe, expect, it } from 'vitest';
import { convert } from '../src/convert.js';
import { ATOM, SOAP_1_1, SOAP_1_2 } from '../src/model/namespaces.js';
import { Voucher } from '../src/model/shop.js';
import { Fault } from '../src/model/soap.js';
import { report } from '../src/report.js';

const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');
const envelope = (uri, body) => `<s:Envelope xmlns:s="${uri}"><s:Body>${body}</s:Body></s:Envelope>`;

describe('the samples', () => {
  it.each(['feed.xml', 'atom.xml', 'pom.xml', 'envelope.xml'])('%s comes back equal, with nothing left out', (name) => {
    expect(convert(sample(name))).toMatchObject({ equal: true, skipped: [] });
  });

  it('keep the two links of a feed apart', () => {
    const { json, xml } = convert(sample('feed.xml'));
    expect(JSON.parse(json).channel).toMatchObject({
      link: 'https://example.org/notes',
      atomLinks: [{ rel: 'self' }],
      items: [
        { title: '007', creators: ['A. Baker'], categories: [{ name: 'baking' }, { name: 'rye' }] },
        { categories: [] },
      ],
    });
    expect(xml).toContain('<dc:creator>A. Baker</dc:creator>');
  });

  it('keep what a POM has beyond the classes', () => {
    const { json, xml } = convert(sample('pom.xml'));
    expect(JSON.parse(json)).toMatchObject({ version: '1.10', scm: { url: 'https://example.org/bakery.git' } });
    expect(xml).toMatch(/<arg>-Xlint<\/arg>\s+<arg>-Werror<\/arg>/);
  });

  it('keep the digits and the subtype in an envelope', () => {
    const { value, xml } = convert(sample('envelope.xml'));
    expect(value.body.entries).toMatchObject([
      { id: 9007199254740993n, total: { amount: '5.10' }, payment: expect.any(Voucher) },
    ]);
    expect(xml).toContain('<shop:Session soap:mustUnderstand="1">0042</shop:Session>');
  });
});

describe('other documents', () => {
  it('may be a POM with no namespace', () => {
    expect(convert('<project><artifactId>a</artifactId></project>')).toMatchObject({
      title: 'a Maven POM',
      equal: true,
    });
  });

  it('may be a SOAP fault, or SOAP 1.2', () => {
    const fault = '<s:Fault><faultcode>Client</faultcode><faultstring>No</faultstring></s:Fault>';
    expect(convert(envelope(SOAP_1_1, fault))).toMatchObject({
      value: { body: { entries: [expect.any(Fault)] } },
      equal: true,
    });
    expect(convert(envelope(SOAP_1_2, '')).xml).toContain(`xmlns:soap="${SOAP_1_2}"`);
  });

  it('have what is left out listed', () => {
    expect(convert('<rss><channel><item><guid>1<x/></guid></item></channel></rss>').skipped).toEqual([
      'channel/item/guid/x',
    ]);
  });
});

describe('what the classes do not know', () => {
  /** Each element of a document, by its local name, without the prefixes that are free to change. */
  function elementsOf(xml) {
    const found = {};
    const visit = (node) => {
      if (typeof node === 'string') return node;
      const { name, namespace, attributes, children } = node;
      found[name] = { name, namespace, attributes, children: children.map(visit) };
      return found[name];
    };
    visit(new XmlMapper().readValue(xml, xmlNode));
    return found;
  }

  /** Expects these elements to come back whole, and those of `tags` with their attributes. */
  function expectKept(input, whole, tags) {
    const { xml, equal, skipped } = convert(input);
    const [before, after] = [elementsOf(input), elementsOf(xml)];
    for (const name of whole) expect(after[name], name).toEqual({ ...before[name], name });
    for (const name of tags) expect(after[name].attributes, name).toEqual(before[name].attributes);
    expect({ equal, skipped }).toEqual({ equal: true, skipped: [] });
    return xml;
  }

  it("is kept of an Atom feed, with its XHTML's words and spaces", () => {
    const xml = expectKept(sample('atom.xml'), ['div', 'category', 'content', 'link'], ['feed']);
    expect(xml).toContain('<p>Add H<sub>2</sub>O, <a href="/salt">salt</a> <em>and</em> time.</p>');
    expect(xml).toContain('<title type="html">The &lt;em&gt;seventh&lt;/em&gt; loaf</title>');
  });

  it('is kept of XHTML whose prefix the feed declares', () => {
    const title = '<title type="xhtml"><h:div>a <h:b class="c">b</h:b></h:div></title>';
    expectKept(`<feed xmlns="${ATOM}" xmlns:h="http://www.w3.org/1999/xhtml">${title}</feed>`, ['title'], []);
  });

  it('is kept of an RSS feed, also under a name that the classes have in another namespace', () => {
    const item = '<item p:id="7"><p:author role="host">A</p:author><p:owner><p:name>B</p:name></p:owner></item>';
    const input = `<rss version="2.0" xmlns:p="urn:p" xml:base="/"><channel><image><url>a</url></image>${item}</channel></rss>`;
    expectKept(input, ['author', 'owner', 'image'], ['rss', 'item']);
  });

  it.each([SOAP_1_1, SOAP_1_2])('is kept of an envelope in %s, with the prefixes of its values', (uri) => {
    const xml = expectKept(
      `<s:Envelope xmlns:s="${uri}" xmlns:q="urn:q" xmlns:t="urn:types" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
        <s:Header><q:Trace s:mustUnderstand="1">7</q:Trace></s:Header>
        <s:Body q:Id="b"><q:Quote unit="kg"><price i:type="t:Money">5.10</price><note i:nil="true"/></q:Quote></s:Body>
      </s:Envelope>`,
      ['Trace', 'Quote'],
      ['Body'],
    );
    expect(xml).toContain('xmlns:t="urn:types"');
  });

  it('is kept of a fault', () => {
    const parts =
      '<faultcode>s:Client</faultcode><faultstring>No</faultstring><detail><e xmlns="urn:e" n="1"/></detail>';
    const xml = expectKept(envelope(SOAP_1_1, `<s:Fault>${parts}</s:Fault>`), ['detail'], []);
    expect(xml).toContain('>soap:Client</faultcode>');
  });
});

describe('a path', () => {
  const folder = mkdtempSync(join(tmpdir(), 'xml-feeds-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function saved(content, name = 'a.xml') {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  it('may be a file in a legacy encoding', () => {
    const file = saved(Buffer.from(sample('pom.xml').replace('UTF-8', 'ISO-8859-1'), 'latin1'));
    expect(report(file)).toEqual({ ok: true, text: expect.stringContaining('"name": "Example Café bakery"') });
  });

  it.each([
    ['<html/>', 'this is XML, but no feed, Maven POM or SOAP envelope'],
    ['<rss>\n<channel></rss>', 'Expected the end tag of <channel> in /rss/channel at line 2, column 10'],
    ['<rss><channel><pubDate>1 May 2024 08:30</pubDate></channel></rss>', 'At /channel/pubDate'],
  ])('with %j gets a reason', (content, reason) => {
    expect(report(saved(content))).toEqual({ ok: false, text: expect.stringContaining(reason) });
  });

  it('may be missing', () => {
    expect(report(join(folder, 'none.xml'), 'none.xml')).toEqual({
      ok: false,
      text: 'none.xml: there is no such file',
    });
  });

  it('may be a folder, whose documents are counted', () => {
    saved(sample('pom.xml'), 'b.pom');
    saved('<');
    expect(report(folder)).toEqual({
      ok: false,
      text: expect.stringMatching(/^a\.xml: .*\n2 files, 1 bind, 1 read back equal/),
    });
  });
});
