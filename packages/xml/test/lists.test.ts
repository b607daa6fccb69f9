import { JsonCreator, JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { XmlElement, XmlElementWrapper } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

const Strings = t.array(String);
const repeated = (type, options?) => classWith({ tags: [JsonProperty(type, options), XmlElement('tag')] });
const wrapped = (type) => classWith({ tags: [JsonProperty(type), XmlElementWrapper('tags'), XmlElement('tag')] });

describe('a repeated list', () => {
  it.each([
    [['a', 'b'], '<doc><tag>a</tag><tag>b</tag></doc>'],
    [['a'], '<doc><tag>a</tag></doc>'],
    [[''], '<doc><tag/></doc>'],
    [[], '<doc/>'],
  ])('%j is %s', (tags, xml) => {
    expectBothWays(make(repeated(Strings), { tags }), xml);
  });

  it('gathers items from between other elements', () => {
    const type = t.object({ a: t.array(t.int), b: t.set(t.int) });
    expect(mapper.readValue('<r><a>1</a><b>2</b><c/><a>3</a><b>4</b></r>', type)).toEqual({
      a: [1, 3],
      b: new Set([2, 4]),
    });
  });

  it('with no elements is missing, wherever that is allowed or forbidden', () => {
    class Initial {
      @JsonProperty(Strings) tags = ['default'];
    }
    const types = [Initial, repeated(t.optional(Strings)), repeated(t.nullable(Strings))];
    expect(types.map((type) => mapper.readValue('<doc/>', type).tags)).toEqual([['default'], undefined, null]);
    expect(issuesOf(() => mapper.readValue('<doc/>', repeated(Strings, { required: true })))).toEqual(['missing /tag']);
  });

  it('with no elements is empty for a creator, and leaves the target of an update alone', () => {
    @JsonCreator(['tags'])
    class Post {
      @JsonProperty(Strings) tags;
      constructor(tags) {
        this.tags = tags;
      }
    }
    expectBothWays(new Post([]), '<Post/>');
    expect(mapper.updateValue(make(repeated(Strings), { tags: ['a'] }), '<doc/>').tags).toEqual(['a']);
  });

  it('is null by one nil element, unless that can be an item', () => {
    const nil = `<doc ${XSI}><tag xsi:nil="true"/></doc>`;
    const OfNullables = t.array(t.nullable(String));
    expectBothWays(make(repeated(t.nullable(Strings)), { tags: null }), nil);
    expectBothWays(make(repeated(OfNullables), { tags: [null] }), nil);
    expectBothWays(make(repeated(t.nullable(OfNullables)), { tags: [null] }), nil);
    expectBothWays(make(repeated(t.nullable(OfNullables)), { tags: null }), '<doc/>');
  });

  it('is written alike by a class that declares no types', () => {
    class Plain {
      tags = [];
    }
    expectBothWays(new Plain(), '<Plain/>');
    expectBothWays(make(Plain, { tags: ['a'] }), '<Plain><tags>a</tags></Plain>');
    expectBothWays(make(Plain, { tags: ['a'] }), '<Plain><tags><tags>a</tags></tags></Plain>', { wrapLists: true });
  });
});

describe('a wrapped list', () => {
  it.each([
    [['a', null], `<doc ${XSI}><tags><tag>a</tag><tag xsi:nil="true"/></tags></doc>`],
    [[null], `<doc ${XSI}><tags><tag xsi:nil="true"/></tags></doc>`],
    [[''], '<doc><tags><tag/></tags></doc>'],
    [[], '<doc><tags/></doc>'],
    [null, `<doc ${XSI}><tags xsi:nil="true"/></doc>`],
    [undefined, '<doc/>'],
  ])('%j is %s', (tags, xml) => {
    const Doc = wrapped(t.optional(t.nullable(t.array(t.nullable(String)))));
    expectBothWays(make(Doc, tags === undefined ? {} : { tags }), xml);
  });

  it('is missing without its wrapper, and is no text', () => {
    expect(issuesOf(() => mapper.readValue('<doc><tag>a</tag></doc>', wrapped(Strings)))).toEqual(['missing /tags']);
    expect(issuesOf(() => mapper.readValue('<doc><tags>a</tags></doc>', wrapped(Strings)))).toEqual([
      'wrong-type /tags',
    ]);
    expect(mapper.readValue('<doc><tags>a</tags></doc>', wrapped(Strings), { singleValueAsArray: true }).tags).toEqual([
      'a',
    ]);
  });

  it('counts other elements in the wrapper as unknown, if its items are named', () => {
    const xml = '<doc><tags><count>1</count><tag>a</tag></tags></doc>';
    expect(mapper.readValue(xml, wrapped(Strings)).tags).toEqual(['a']);
    expect(issuesOf(() => mapper.readValue(xml, wrapped(Strings), { unknownProperties: 'fail' }))).toEqual([
      'unknown-property /tags',
    ]);
    expect(mapper.readValue(xml, t.object({ tags: Strings }), { wrapLists: true }).tags).toEqual(['1', 'a']);
  });

  it('is the default under wrapLists, from which one can be exempt', () => {
    const Doc = classWith({ a: JsonProperty(Strings), b: [JsonProperty(Strings), XmlElementWrapper(false)] });
    expectBothWays(make(Doc, { a: ['1'], b: ['2'] }), '<doc><a><a>1</a></a><b>2</b></doc>', { wrapLists: true });
    expect(mapper.writeValueAsString({ a: [1] }, { wrapLists: true })).toBe('<root><a><a>1</a></a></root>');
  });

  it('has the index of a bad item in its path', () => {
    const xml = '<doc><tags><tag>1</tag><tag>x</tag></tags></doc>';
    expect(issuesOf(() => mapper.readValue(xml, wrapped(t.array(t.int))))).toEqual(['invalid-value /tags/1']);
  });
});

describe('a list that no property names', () => {
  it('is made of items, which may have any name on input', () => {
    expectBothWays(['a'], '<root><item>a</item></root>', { type: Strings });
    expectBothWays([], '<root/>', { type: Strings });
    expect(mapper.readValue('<tags><tag>a</tag><tag>b</tag></tags>', Strings)).toEqual(['a', 'b']);
  });

  it('nests', () => {
    const xml = '<root><row><item>1</item><item>2</item></row><row/></root>';
    expectBothWays({ row: [[1, 2], []] }, xml, { type: t.object({ row: t.array(t.array(t.int)) }) });
  });
});

describe('tuples and array-shaped classes', () => {
  it('are lists', () => {
    @JsonFormat({ shape: 'array' })
    class Point {
      @JsonProperty(t.int) x = 1;
      @JsonProperty(t.int) y = 2;
    }
    const type = t.object({ t: t.tuple(String, Boolean), p: Point });
    expectBothWays({ t: ['a', true], p: new Point() }, '<root><t>a</t><t>true</t><p>1</p><p>2</p></root>', { type });
    expectBothWays(new Point(), '<Point><item>1</item><item>2</item></Point>');
  });
});

describe('maps', () => {
  it('have an element for each key, in order', () => {
    const map = new Map([
      ['b', 1],
      ['__proto__', 2],
      ['é', 3],
    ]);
    expectBothWays(map, '<root><b>1</b><__proto__>2</__proto__><é>3</é></root>', { type: t.map(String, t.int) });
    expect(Object.keys(mapper.readValue('<r><__proto__>1</__proto__></r>', t.record(String)))).toEqual(['__proto__']);
  });

  it.each([
    [['a', 'b'], '<root><k>a</k><k>b</k></root>'],
    [['a'], '<root><k>a</k></root>'],
    [[''], '<root><k><item/></k></root>'],
    [[], '<root><k/></root>'],
    [null, `<root ${XSI}><k xsi:nil="true"/></root>`],
    [[null], `<root ${XSI}><k><item xsi:nil="true"/></k></root>`],
  ])('keep the list %j as %s', (k, xml) => {
    expectBothWays({ k }, xml, { type: t.record(t.nullable(t.array(t.nullable(String)))) });
  });
});

describe('an element that is repeated but no list', () => {
  const xml = '<r><a>1</a><a>2</a></r>';

  it.each([t.object({ a: t.int }), t.record(t.int)])('is a duplicate key', (type) => {
    expect(mapper.readValue(xml, type)).toEqual({ a: 2 });
    expect(issuesOf(() => mapper.readValue(xml, type, { duplicateKeys: 'fail' }))).toEqual(['duplicate /a']);
  });

  it('is no duplicate for a list', () => {
    for (const type of [t.object({ a: Strings }), t.record(Strings), t.any])
      expect(mapper.readValue(xml, type, { duplicateKeys: 'fail' })).toEqual({ a: ['1', '2'] });
  });
});
