import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { convert } from '../src/convert.js';
import { SOAP_1_1, SOAP_1_2 } from '../src/model/namespaces.js';
import { Voucher } from '../src/model/shop.js';
import { Fault } from '../src/model/soap.js';
import { report } from '../src/report.js';

const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');
const envelope = (uri, body) => `<s:Envelope xmlns:s="${uri}"><s:Body>${body}</s:Body></s:Envelope>`;

describe('the samples', () => {
  it.each(['feed.xml', 'pom.xml', 'envelope.xml'])('%s comes back equal, with nothing left out', (name) => {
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
    expect(value.body).toMatchObject([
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
    expect(convert(envelope(SOAP_1_1, fault))).toMatchObject({ value: { body: [expect.any(Fault)] }, equal: true });
    expect(convert(envelope(SOAP_1_2, '')).xml).toContain(`xmlns:soap="${SOAP_1_2}"`);
  });

  it('have what is left out listed', () => {
    expect(convert('<rss><channel><item><x/></item><item><x/></item></channel></rss>').skipped).toEqual([
      'channel/item/x',
    ]);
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

  it('is told when an entry of an envelope has no class', () => {
    expect(report(saved(envelope(SOAP_1_1, '<Ping xmlns="urn:x"/>'))).text).toContain('but not its namespaces');
  });

  it.each([
    ['<html/>', 'this is XML, but no RSS feed, Maven POM or SOAP envelope'],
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
