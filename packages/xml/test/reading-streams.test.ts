import { JsonProperty, t } from '@mapwright/annotations';
import { oneOf } from '@mapwright/polymorphism';
import { XmlAttribute, XmlCData, XmlElement, XmlRootElement } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { classWith, make, mapper, XSI } from './both-ways.js';
import { inChunks, readAll } from './streams.js';

class DoorEvent {
  @JsonProperty(t.int) door;
}

@XmlRootElement('entry')
class Entry {
  @JsonProperty(String) title;
}

const Door = t.object({ door: t.int });
const ById = classWith({ id: [JsonProperty(t.int), XmlAttribute()] });
const doors = (...numbers) => numbers.map((door) => ({ door }));

describe('telling a root from a record', () => {
  const two = (name) => `<${name}><door>1</door></${name}>\n<${name}><door>2</door></${name}>`;

  it.each([
    ['siblings named like the class', two('doorevent'), DoorEvent, doors(1, 2)],
    ['siblings with another name', two('e'), DoorEvent, doors(1, 2)],
    ['siblings of a type with no name', two('e'), Door, doors(1, 2)],
    ['siblings that start with an unknown element', `<e><x>a</x><door>0</door></e>${two('e')}`, Door, doors(0, 1, 2)],
    ['siblings with only attributes', '<e id="1"/><e id="2"/>', ById, [{ id: 1 }, { id: 2 }]],
    ['siblings of no type', '<e a="1"/><e a="2"/>', t.any, [{ a: '1' }, { a: '2' }]],
    ['sibling scalars', '<n>1</n><n>2</n>', t.int, [1, 2]],
    ['a single record', '<door-event><door>1</door></door-event>', DoorEvent, doors(1)],
    ['a single record of a type with no name', '<e id="1"/>', ById, [{ id: 1 }]],
    ['a root', `<events>${two('doorevent')}</events>`, DoorEvent, doors(1, 2)],
    ['a root around a type with no name', `<events>${two('e')}</events>`, Door, doors(1, 2)],
    ['a root with an attribute of its records', '<all id="9"><e id="1"/></all>', ById, [{ id: 1 }]],
    ['a root around scalars', '<all><n>1</n><m>2</m></all>', t.int, [1, 2]],
    ['a root around lists', '<root><item><item>1</item></item><item/></root>', t.array(t.int), [[1], []]],
    [
      'a root around records with an item',
      '<root><item><item>1</item></item></root>',
      t.object({ item: t.int }),
      [{ item: 1 }],
    ],
    ['an empty root', '<events count="0"/>', DoorEvent, []],
    ['a blank root', '<events>\n</events>\n', t.string, []],
    ['no input', ' \n', DoorEvent, []],
  ])('reads %s', async (_, xml, type, expected) => {
    for (const source of [xml, inChunks(xml, 1)]) expect(await readAll(source, type)).toEqual(expected);
  });

  it('does not take a feed for the entry that it looks like, if the class has a name', async () => {
    const feed = '<feed><title>Feed</title><entry><title>a</title></entry></feed>';
    await expect(readAll(feed, Entry)).rejects.toThrow(/Record 0: At \/0 .*expected an object/);
    expect(await readAll(feed, Entry, { at: '/entry' })).toStrictEqual([make(Entry, { title: 'a' })]);
  });

  it('does as `lines` says', async () => {
    const xml = '<a><b>1</b></a>';
    expect(await readAll(xml, t.any, { lines: true })).toEqual([{ b: '1' }]);
    expect(await readAll(xml, t.any, { lines: false })).toEqual(['1']);
    await expect(readAll(xml + xml, t.any)).rejects.toThrow(/second root element at line 1, column 16; lines: true/);
    await expect(readAll('', t.any, { lines: false })).rejects.toThrow(/Expected an element/);
  });

  it('selects a class by the name of each record', async () => {
    const xml = '<entry><title>a</title></entry><DoorEvent><door>1</door></DoorEvent>';
    const expected = [make(Entry, { title: 'a' }), make(DoorEvent, { door: 1 })];
    const keyed = oneOf({ entry: Entry, DoorEvent }, { include: 'wrapper-object' });
    for (const type of [t.union(DoorEvent, Entry), keyed])
      for (const source of [xml, `<all>${xml}</all>`]) expect(await readAll(source, type)).toStrictEqual(expected);
  });

  it('reads whole documents that follow each other', async () => {
    const document = '<?xml version="1.0"?>\n<!DOCTYPE e>\n<e><door>1</door></e>\n<!-- done -->\n';
    expect(await readAll(document.repeat(3), Door)).toEqual(doors(1, 1, 1));
  });
});

describe('records at a pointer', () => {
  const rss = `<rss><item>no</item><channel><title>T &amp; U</title>text<item>a</item><image><item>no</item></image>
    <item>b</item></channel><channel/><channel><item>c</item></channel></rss>`;

  it('are the elements of that name, whatever stands beside them', async () => {
    expect(await readAll(rss, String, { at: '/channel/item' })).toEqual(['a', 'b', 'c']);
  });

  it('may be in one of several elements, or be all its children', async () => {
    expect(await readAll(rss, String, { at: '/channel/0/item' })).toEqual(['a', 'b']);
    expect(await readAll(rss, String, { at: '/channel/2' })).toEqual(['c']);
  });

  it('may be none, but their parent must be there', async () => {
    expect(await readAll(rss, String, { at: '/channel/1/item' })).toEqual([]);
    await expect(readAll(rss, String, { at: '/chanel/item' })).rejects.toMatchObject({
      issues: [{ code: 'missing', pointer: '/chanel/item' }],
    });
  });

  it('are inside each sibling under `lines`', async () => {
    expect(await readAll('<m><n>1</n></m><m><n>2</n></m>', t.int, { lines: true, at: '/n' })).toEqual([1, 2]);
  });
});

describe('a record', () => {
  it('has the namespaces of the elements around it, and not those of its siblings', async () => {
    const Named = classWith({ n: [JsonProperty(t.nullable(t.int)), XmlElement('n', { namespace: 'urn:a' })] });
    const xml = `<r ${XSI} xmlns:p="urn:a"><g xmlns="urn:a"><e><n>1</n></e><e xmlns="urn:b"><n>2</n></e><e><n>3</n></e></g>
      <p:g><p:e><n>4</n></p:e><e xmlns:p="urn:b"><p:n>5</p:n></e><e><p:n>6</p:n></e><e><p:n xsi:nil="true"/></e></p:g></r>`;
    const values = await readAll(xml, Named, { at: '/g/e' });
    expect(values.map(({ n }) => n)).toEqual([1, null, 3, null, null, 6, null]);
  });

  it('keeps the prefixes in force while thousands come and go', async () => {
    const many = Array.from({ length: 1500 }, (_, n) => `<p:x xmlns:a${n}="u"/><p:e xmlns:b${n}="u">1</p:e>`).join('');
    expect(await readAll(`<r xmlns:p="u">${many}</r>`, t.int, { at: '/e' })).toHaveLength(1500);
  });

  it('is in the version of XML that the stream declares', async () => {
    expect(await readAll('<?xml version="1.1"?><r><e>&#1;</e><e>&#2;</e></r>', String)).toEqual(['\x01', '\x02']);
  });

  it('has the whole depth limit for a document in CDATA', async () => {
    const Outer = classWith({ inner: [JsonProperty(Door), XmlCData()] });
    const xml = '<r><a><e><inner><![CDATA[<d><door>1</door></d>]]></inner></e></a></r>';
    expect(await readAll(xml, Outer, { at: '/a/e', limits: { maxDepth: 2 } })).toEqual([{ inner: { door: 1 } }]);
  });

  it.each([
    ['', {}],
    ['<events>', {}],
    ['<log><title/>', { at: '/e' }],
  ])('is given as soon as it ends, after "%s"', async (opening, options) => {
    async function* source() {
      yield* inChunks(Buffer.from(`${opening}<e><door>1</door></e>`), 1);
      throw new Error('asked for more');
    }
    const records = mapper.readValues(source(), Door, options);
    expect((await records.next()).value).toEqual({ door: 1 });
    await records.return();
  });
});

describe('chunks', () => {
  const records = `<e a='/>"' b="'>">é😀\r\n<![CDATA[</e>]]]]><!-- </e> --><?pi </e> ?></e\r\n><!--> <e/> -->
    <e><e/><ee>&lt;</ee><e x="1">deep</e></e><e\n/>`;
  const prolog = `<?xml version="1.0"?><!DOCTYPE r [<!-- it's <e> --><!ENTITY x "<e>]>&y;"><?pi <e>?>]>`;
  const expected = mapper.readValue(`<r>${records}</r>`, t.array(t.any));

  it.each([
    [`${prolog}<r>${records}</r><!-- end -->`, {}],
    [`${prolog}<r><x a=">"><![CDATA[<e>]]></x>${records}</r>`, { at: '/e' }],
    [prolog + records, {}],
  ])('may end anywhere %#', async (xml, options) => {
    expect(expected).toHaveLength(3);
    for (const whole of [xml, Buffer.from(xml)]) {
      for (const size of [1, 2, 3, 7]) expect(await readAll(inChunks(whole, size), t.any, options)).toEqual(expected);
      for (let at = 0; at < whole.length; at++)
        expect(await readAll([whole.slice(0, at), whole.slice(at)], t.any, options)).toEqual(expected);
    }
  });

  it.each([
    ['a declared encoding', Buffer.from('\n<?xml version="1.0" encoding="ISO-8859-1"?><r><e>é</e></r>', 'latin1')],
    ['UTF-16', Buffer.from('\ufeff<r><e>é</e></r>', 'utf16le')],
    ['UTF-8 with a mark', Buffer.from('\ufeff<?xml version="1.0"?><e>é</e>')],
  ])('may be bytes in %s', async (_, bytes) => {
    for (const size of [1, 5, 1000]) expect(await readAll(inChunks(bytes, size), String)).toEqual(['é']);
  });
});
