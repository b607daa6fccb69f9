import {
  JsonAlias,
  JsonCreator,
  JsonIgnore,
  JsonProperty,
  JsonRootName,
  JsonValue,
  mixIn,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { kebabCase } from '@mapwright/naming';
import { XmlAttribute, XmlElement, XmlElementWrapper, XmlMapper, XmlRootElement, XmlText } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

class Price {
  @JsonProperty(String) @XmlAttribute() currency;
  @JsonProperty(t.decimal) @XmlText() amount;
}

describe('attributes', () => {
  it('go in the start tag wherever they are declared, under the naming strategy unless named', () => {
    const Doc = classWith({
      fullName: JsonProperty(String),
      birthYear: [JsonProperty(t.int), XmlAttribute()],
      isActive: [JsonProperty(Boolean), XmlAttribute('isActive')],
    });
    const value = make(Doc, { fullName: 'Ada', birthYear: 1815, isActive: false });
    expectBothWays(value, '<doc birth-year="1815" isActive="false"><full-name>Ada</full-name></doc>', {
      naming: kebabCase,
    });
  });

  it('may share a name with an element, while JSON keeps its own names', () => {
    const Doc = classWith({ key: [JsonProperty(t.int), XmlAttribute('id')], id: JsonProperty(String) });
    const value = make(Doc, { key: 1, id: 'a' });
    expectBothWays(value, '<doc id="1"><id>a</id></doc>');
    expect(new ObjectMapper().writeValueAsString(value)).toBe('{"key":1,"id":"a"}');
  });

  it('are not read from elements, nor elements from them', () => {
    const Doc = classWith({ a: [JsonProperty(String), XmlAttribute()], b: JsonProperty(String) });
    expect(issuesOf(() => mapper.readValue('<doc b="1"><a>1</a></doc>', Doc))).toEqual(['missing /a', 'missing /b']);
  });

  it('leave out a null, which reads back', () => {
    const Doc = classWith({ a: [JsonProperty(t.nullable(String)), XmlAttribute()] });
    expectBothWays(make(Doc, { a: null }), '<doc/>');
    expectBothWays(make(Doc, { a: '' }), '<doc a=""/>');
  });

  it('are what a name with @ stands for', () => {
    expectBothWays({ '@id': 1, id: 2 }, '<root id="1"><id>2</id></root>', {
      type: t.object({ '@id': t.int, id: t.int }),
    });
  });

  it('answer to aliases', () => {
    const Doc = classWith({ a: [JsonProperty(String), JsonAlias('b'), XmlAttribute()] });
    expect(mapper.readValue('<doc b="1"><a>2</a></doc>', Doc).a).toBe('1');
  });

  it('become elements by a mix-in', () => {
    const mixIns = [mixIn(Price, { properties: { currency: XmlElement(), amount: XmlElement() } })];
    const price = make(Price, { currency: 'EUR', amount: '1' });
    expectBothWays(price, '<Price><currency>EUR</currency><amount>1</amount></Price>', { mixIns });
  });

  it('refuse an object that turns up in a property of no type', () => {
    const Doc = classWith({ a: [JsonProperty(t.any), XmlAttribute()] });
    expect(issuesOf(() => mapper.writeValueAsString(make(Doc, { a: [1] })))).toEqual(['invalid-value /a']);
  });
});

describe('text', () => {
  const withText = (type, options?) => classWith({ text: [JsonProperty(type, options), XmlText()] });

  it('stands beside attributes', () => {
    expectBothWays(make(Price, { currency: 'EUR', amount: '5.10' }), '<Price currency="EUR">5.10</Price>');
  });

  it('tells empty from null and from missing', () => {
    expectBothWays(make(withText(String), { text: '' }), '<doc/>');
    expectBothWays(make(withText(t.nullable(String)), { text: null }), '<doc/>');
    expectBothWays(make(withText(t.optional(String)), {}), '<doc/>');
    for (const Doc of [
      withText(t.nullable(String)),
      withText(t.optional(String)),
      withText(String, { required: true }),
    ])
      expectBothWays(make(Doc, { text: '' }), '<doc><![CDATA[]]></doc>');
  });

  it('is missing for a number', () => {
    expect(issuesOf(() => mapper.readValue('<Price currency="EUR"/>', Price))).toEqual(['missing /#text']);
  });

  it('is told from the indentation of elements beside it', () => {
    const Doc = classWith({ text: [JsonProperty(t.nullable(String)), XmlText()], a: JsonProperty(t.int) });
    expectBothWays(make(Doc, { text: null, a: 1 }), '<doc><a>1</a></doc>');
    expectBothWays(make(Doc, { text: ' x ', a: 1 }), '<doc> x <a>1</a></doc>');
    expectBothWays(make(Doc, { text: ' ', a: 1 }), '<doc><![CDATA[ ]]><a>1</a></doc>');
    expect(mapper.readValue('<doc>x<a>1</a>y</doc>', Doc).text).toBe('xy');
  });

  it('is no object, unless the class has a property for it', () => {
    const Doc = classWith({ a: JsonProperty(t.object({ b: t.optional(String) })), m: JsonProperty(t.record(String)) });
    expect(issuesOf(() => mapper.readValue('<doc><a>x</a><m>y</m></doc>', Doc))).toEqual([
      'wrong-type /a',
      'wrong-type /m',
    ]);
    const Closed = classWith({ text: [JsonProperty(String), JsonIgnore(), XmlText()] });
    expect(mapper.readValue('<doc>x</doc>', Closed, { unknownProperties: 'fail' }).text).toBeUndefined();
  });
});

describe('scalars', () => {
  const Scalars = t.object({ s: String, n: Number, b: Boolean });

  it('are what their type says', () => {
    expectBothWays({ a: '007', b: 'true', c: 'null', d: '' }, '<root><a>007</a><b>true</b><c>null</c><d/></root>', {
      type: t.record(String),
    });
    expectBothWays([9007199254740993n, -0], '<root><item>9007199254740993</item><item>-0</item></root>', {
      type: t.tuple(t.bigint, Number),
    });
  });

  it('may have white space around them, except strings, and 1 or 0 for a boolean', () => {
    expect(mapper.readValue('<r><s> a </s><n>\n 007 \n</n><b> 1 </b></r>', Scalars)).toEqual({
      s: ' a ',
      n: 7,
      b: true,
    });
    expect(mapper.readValue('<r>0</r>', Boolean)).toBe(false);
  });

  it('are read from an element with attributes, but not from one with children', () => {
    expect(mapper.readValue('<r lang="en">a</r>', String)).toBe('a');
    expect(issuesOf(() => mapper.readValue('<r>a<b/></r>', String))).toEqual(['wrong-type']);
  });

  it('are null by xsi:nil, under any prefix', () => {
    const type = t.object({ a: t.nullable(String) });
    expectBothWays({ a: null }, `<root ${XSI}><a xsi:nil="true"/></root>`, { type });
    expectBothWays(null, `<root ${XSI} xsi:nil="true"/>`, { type: t.nullable(String) });
    const read = (attributes) => mapper.readValue(`<r ${XSI.replace('xsi', 'i')}><a ${attributes}/></r>`, type).a;
    expect([read('i:nil=" 1"'), read('i:nil="false"'), read('nil="true"')]).toEqual([null, '', '']);
    expect(issuesOf(() => mapper.readValue(`<r ${XSI} xsi:nil="true"/>`, String))).toEqual(['unexpected-null']);
  });

  it('are absent in an empty element, where they are no text', () => {
    const type = t.object({ a: t.nullable(t.int), b: t.optional(Date) });
    expect(mapper.readValue('<r><a/><b> </b></r>', type)).toEqual({ a: null });
  });
});

describe('the root', () => {
  it('is named by the option, by XmlRootElement, by JsonRootName, or after the class', () => {
    @JsonRootName('json')
    class Named {}
    @XmlRootElement('xml')
    class Renamed extends Named {}
    class Odd$1 {}
    const written = [new Odd$1(), new Named(), new Renamed(), {}].map((value) => mapper.writeValueAsString(value));
    expect(written).toEqual(['<Odd_1/>', '<json/>', '<xml/>', '<root/>']);
    expect(mapper.writeValueAsString(new Renamed(), { rootName: 'given' })).toBe('<given/>');
    expect(mapper.writeValueAsString(new Renamed(), { wrapRoot: true })).toBe('<xml/>');
  });

  it('has the name of a class that is one value', () => {
    @XmlRootElement('code')
    @JsonCreator({ delegate: String })
    class Code {
      @JsonValue(String) text;
      constructor(text) {
        this.text = text;
      }
    }
    expectBothWays(new Code('a'), '<code>a</code>');
  });

  it('may have any name on input', () => {
    expect(mapper.readValue('<cost currency="EUR">1</cost>', Price)).toBeInstanceOf(Price);
  });

  it('comes after the declaration, and is indented', () => {
    const value = { a: { b: [1, 2], c: {} }, price: make(Price, { currency: 'EUR', amount: '1' }) };
    expect(mapper.writeValueAsString(1, { declaration: true })).toBe(
      '<?xml version="1.0" encoding="UTF-8"?><root>1</root>',
    );
    expect(mapper.writeValueAsString(value, { declaration: true, indent: '\t' }).split('\n')).toEqual([
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<root>',
      '\t<a>',
      '\t\t<b>1</b>',
      '\t\t<b>2</b>',
      '\t\t<c/>',
      '\t</a>',
      '\t<price currency="EUR">1</price>',
      '</root>',
    ]);
  });
});

describe('definition mistakes', () => {
  it('are reported together, each with its member', () => {
    const Doc = classWith({
      a: [JsonProperty(t.array(String)), XmlAttribute()],
      b: [JsonProperty(Price), XmlText()],
      c: [JsonProperty(String), XmlText()],
      d: JsonProperty(String, { name: 'first name' }),
      e: [JsonProperty(String), XmlElementWrapper('es')],
      f: [JsonProperty(String), XmlAttribute('xmlns')],
      g: [JsonProperty(String), XmlElement('dc:g')],
    });
    expect(mistakesOf(() => mapper.readerFor(Doc))).toEqual([
      expect.stringContaining('doc.a: an attribute holds one piece of text'),
      expect.stringContaining('doc.b: @XmlText holds one piece of text'),
      expect.stringContaining('doc.c: the name "#text" is taken by doc.b'),
      expect.stringContaining('doc.d: "first name" is not an XML name'),
      expect.stringContaining('doc.e: @XmlElementWrapper needs a list'),
      expect.stringContaining('doc.f: namespaces are declared by the namespaces option'),
      expect.stringContaining('doc.g: the prefix of "dc:g" is not in the namespaces option'),
    ]);
  });

  it.each([
    { rootName: 'a b' },
    { cdata: 1 },
    { namespaces: { 'a b': 'urn:a' } },
    { namespaces: { xsi: 'urn:a' } },
    { namespaces: { a: '' } },
  ])('include the option %j', (options) => {
    expect(mistakesOf(() => new XmlMapper(options))[0]).toContain(`The option "${Object.keys(options)}" must be`);
  });

  it('include a root name that is none', () => {
    @XmlRootElement('a><b')
    class Bad {}
    expect(mistakesOf(() => mapper.writeValueAsString(new Bad()))).toEqual([
      'The element of Bad: "a><b" is not an XML name',
    ]);
  });
});
