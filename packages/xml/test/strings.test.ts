import { JsonAnyGetter, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { XmlAttribute, XmlCData, XmlRootElement, XmlText } from '@mapwright/xml';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

class Note {
  @JsonProperty(String) @XmlAttribute() title;
  @JsonProperty(String) @XmlText() text;
}

describe('a string', () => {
  it('is escaped for where it stands', () => {
    const text = ' <&>"\'\t\n\r ';
    const xml = `<Note title=" &lt;&amp;&gt;&quot;'&#9;&#10;&#13; "> &lt;&amp;&gt;"'\t\n&#13; </Note>`;
    expectBothWays(make(Note, { title: text, text }), xml);
  });

  it('comes back exactly from text, attributes, CDATA and a document inside CDATA', () => {
    const Doc = classWith({
      element: JsonProperty(String),
      note: JsonProperty(Note),
      cdata: [JsonProperty(String), XmlCData()],
      inner: [JsonProperty(Note), XmlCData()],
    });
    const unit = fc.constantFrom(
      ...' \t\r\n<>&"\']a\u0085\u00a0\u2028\ufeff\ufffd😀',
      ']]>',
      '&amp;',
      '<![CDATA[',
      '<!--',
    );
    const roundTrips = (text, cdata, indent) => {
      const note = make(Note, { title: text, text });
      const value = make(Doc, { element: text, note, cdata: text, inner: note });
      expect(mapper.readValue(mapper.writeValueAsBytes(value, { cdata, indent }), Doc)).toEqual(value);
    };
    fc.assert(fc.property(fc.string({ unit, maxLength: 6 }), fc.boolean(), fc.boolean(), roundTrips), {
      seed: 5,
      numRuns: 500,
    });
  });

  it.each([
    ['\0', 'U+0000'],
    ['\u001b', 'U+001B'],
    ['\uffff', 'U+FFFF'],
    ['\ud83d', 'U+D83D'],
    ['\ude00', 'U+DE00'],
  ])('with %j is refused wherever it stands', (character, shown) => {
    const text = `a${character}b`;
    const { issues } = failureOf(MappingError, () => mapper.writeValueAsString(make(Note, { title: text, text })));
    expect(issues.map(({ pointer }) => pointer)).toEqual(['/title', '/#text']);
    expect(issues[0].message).toContain(`found the character ${shown}`);
    expect(issuesOf(() => mapper.writeValueAsString({ a: [text] }, { cdata: true }))).toEqual(['invalid-value /a/0']);
  });
});

describe('a key that XML cannot hold', () => {
  it.each(['', '1', 'a b', 'a><b', 'a:b', 'xmlns:a', '@a', '!--', '\na'])('such as %j is refused', (key) => {
    const Open = classWith({ rest: JsonAnyGetter() });
    for (const value of [{ [key]: 1 }, new Map([[key, []]]), make(Open, { rest: { [key]: null } })])
      expect(issuesOf(() => mapper.writeValueAsString(value))).toEqual([`invalid-value /${key}`]);
  });

  it('is refused when a prefix makes it', () => {
    const Doc = classWith({ a: [JsonProperty(t.object({ b: t.int })), JsonUnwrapped({ prefix: 'x y' })] });
    expect(issuesOf(() => mapper.writeValueAsString(make(Doc, { a: { b: 1 } })))).toEqual(['invalid-value /x yb']);
  });
});

describe('CDATA', () => {
  const inCData = (type) => classWith({ a: [JsonProperty(type), XmlCData()] });

  it('is interrupted for what it cannot hold', () => {
    expectBothWays(
      make(inCData(String), { a: '<]]>\r' }),
      '<doc><a><![CDATA[<]]]]><![CDATA[>]]>&#13;<![CDATA[]]></a></doc>',
    );
  });

  it('holds each item of a list, and no null', () => {
    const xml = `<doc ${XSI}><a><![CDATA[x]]></a><a xsi:nil="true"/></doc>`;
    expectBothWays(make(inCData(t.array(t.nullable(String))), { a: ['x', null] }), xml);
  });

  it('holds every string but those in attributes, by the option', () => {
    const value = { n: 1, note: make(Note, { title: '<', text: '<' }) };
    const xml = '<root><n>1</n><note title="&lt;"><![CDATA[<]]></note></root>';
    expectBothWays(value, xml, { type: t.object({ n: t.int, note: Note }), cdata: true });
  });

  describe('around an object', () => {
    @XmlRootElement('order', { namespace: 'urn:o' })
    class Order {
      @JsonProperty(t.int) @XmlAttribute() id = 1;
      @JsonProperty(t.object({ b: t.int })) a = { b: 2 };
    }
    const Doc = inCData(Order);

    it('holds a document of its own', () => {
      expectBothWays(
        make(Doc, { a: new Order() }),
        '<doc><a><![CDATA[<order xmlns="urn:o" id="1"><a><b>2</b></a></order>]]></a></doc>',
      );
    });

    it('may be escaped text or plain elements on input', () => {
      for (const xml of ['<doc><a>\n&lt;?xml version="1.0"?>&lt;order id="7"/></a></doc>', '<doc><a id="7"/></doc>'])
        expect(mapper.readValue(xml, Doc).a.id).toBe(7);
    });

    it('reports what is wrong inside at the outer element', () => {
      const issueIn = (inner) =>
        failureOf(MappingError, () => mapper.readValue(`<doc>\n <a><![CDATA[${inner}]]></a></doc>`, Doc)).issues;
      expect(issueIn('<order id="x"/>')).toMatchObject([{ pointer: '/a/id', line: 2, column: 2 }]);
      expect(issueIn('<order>&x;</order>')).toMatchObject([
        { pointer: '/a', message: expect.stringContaining('its line 1, column 8') },
      ]);
    });
  });
});
