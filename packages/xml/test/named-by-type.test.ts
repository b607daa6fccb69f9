import { JsonAnySetter, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, oneOf } from '@mapwright/polymorphism';
import {
  XmlAnyElement,
  XmlAttribute,
  XmlCData,
  XmlElementWrapper,
  XmlMixed,
  XmlRootElement,
  XmlText,
} from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

@XmlRootElement('b')
class Bold {
  @JsonProperty(String) @XmlText() text = 'x';
}

@XmlRootElement('i')
class Italic {
  @JsonProperty(String) @XmlText() text = 'y';
}

const Style = t.union(Bold, Italic);
const holding = (type, ...more) =>
  classWith({ id: JsonProperty(t.optional(t.int)), value: [JsonProperty(type), XmlAnyElement(), ...more] });

describe('@XmlAnyElement', () => {
  it("names a generic payload after its class, in that class's namespace", () => {
    @XmlRootElement('box', { namespace: 'urn:box' })
    class Box {
      @JsonProperty(t.int) size = 1;
    }
    const Doc = holding(t.param(0));
    const xml = '<doc><box xmlns="urn:box"><size>1</size></box></doc>';
    expectBothWays(make(Doc, { value: new Box() }), xml, { type: t.generic(Doc, Box) });
    expect(mapper.writeValueAsString(make(Doc, { value: new Box() }))).toBe(xml);
    expect(issuesOf(() => mapper.readValue('<doc><box/></doc>', t.generic(Doc, Box)))).toEqual(['missing /value']);
  });

  it('picks among classes of one shape by the name', () => {
    expectBothWays(make(holding(Style), { value: new Italic() }), '<doc><i>y</i></doc>');
    expect(mapper.readValue('<doc><I>y</I></doc>', holding(Style), { caseInsensitive: true }).value).toBeInstanceOf(
      Italic,
    );
  });

  it('keeps the order of a list, repeated or wrapped', () => {
    const value = [new Italic(), new Bold(), new Italic()];
    expectBothWays(make(holding(t.array(Style)), { id: 1, value }), '<doc><id>1</id><i>y</i><b>x</b><i>y</i></doc>');
    expectBothWays(make(holding(t.array(Style)), { value: [] }), '<doc/>');
    expectBothWays(
      make(holding(t.array(Style), XmlElementWrapper('all')), { value }),
      '<doc><all><i>y</i><b>x</b><i>y</i></all></doc>',
    );
  });

  it("gives the property's name to a null and a scalar", () => {
    const Doc = holding(t.nullable(t.union(Bold, t.int)));
    expectBothWays(make(Doc, { value: null }), `<doc ${XSI}><value xsi:nil="true"/></doc>`);
    expectBothWays(make(Doc, { value: 1 }), '<doc><value>1</value></doc>');
  });

  it('lets the name stand for a type id', () => {
    @JsonTypeInfo({ property: 'kind', visible: true })
    @JsonSubTypes(() => ({ c: Circle, s: Square }))
    @XmlRootElement('shape')
    class Shape {
      @JsonProperty(String) kind;
    }
    @XmlRootElement('circle')
    class Circle extends Shape {}
    class Square extends Shape {}
    const value = make(holding(t.array(Shape)), { value: [make(Square, { kind: 's' }), make(Circle, { kind: 'c' })] });
    expectBothWays(value, '<doc><Square/><circle/></doc>');
    expect(new ObjectMapper().writeValueAsString(value)).toBe('{"value":[{"kind":"s"},{"kind":"c"}]}');
  });

  it('leaves an external type id beside the element', () => {
    const Doc = holding(oneOf({ b: Bold, i: Italic }, { include: 'external-property', property: 'kind' }));
    expectBothWays(make(Doc, { value: new Italic() }), '<doc><i>y</i><kind>i</kind></doc>');
  });

  it('reads as t.any the elements that nothing declares, with their names', () => {
    expectBothWays(
      make(holding(t.any), { id: 1, value: { a: { b: '2' }, c: '3' } }),
      '<doc><id>1</id><a><b>2</b></a><c>3</c></doc>',
    );
  });

  it("never lets a plain object's key pass for a declared property", () => {
    expectBothWays(make(holding(t.any), { value: { id: '1' } }), '<doc><value><id>1</id></value></doc>');
  });

  it('leaves other elements unknown', () => {
    const xml = '<doc><b>x</b><u>z</u></doc>';
    expect(issuesOf(() => mapper.readValue(xml, holding(Style), { unknownProperties: 'fail' }))).toEqual([
      'unknown-property /u',
    ]);
    const Open = classWith({ value: [JsonProperty(Style), XmlAnyElement()], rest: JsonAnySetter() });
    expect(mapper.readValue(xml, Open).rest).toEqual({ u: 'z' });
  });

  it('works inside CDATA', () => {
    expectBothWays(
      make(holding(Bold, XmlCData()), { value: new Bold() }),
      '<doc><value><![CDATA[<b>x</b>]]></value></doc>',
    );
  });

  it('refuses two classes of one name', () => {
    @XmlRootElement('b')
    class Other {}
    expect(mistakesOf(() => mapper.readerFor(holding(t.union(Bold, Other))))).toEqual([
      'doc.value: both Bold and Other are <b>; rename one with @XmlRootElement',
    ]);
  });
});

describe('@XmlMixed', () => {
  @XmlRootElement('p')
  class Paragraph {
    @JsonProperty(t.optional(String)) @XmlAttribute() id;
    @JsonProperty(t.array(t.union(String, Bold, () => Paragraph))) @XmlMixed() content;
  }
  const paragraph = (...content) => make(Paragraph, { content });

  it('keeps text and elements in order, white space included, at any depth', () => {
    const value = paragraph(
      ' a & ',
      new Bold(),
      ' ',
      paragraph(new Bold(), new Bold()),
      paragraph('c'),
      paragraph(),
      '\n',
    );
    expectBothWays(value, '<p> a &amp; <b>x</b> <p><b>x</b><b>x</b></p><p>c</p><p/>\n</p>');
  });

  it('joins the text around comments, CDATA and unknown elements', () => {
    expect(mapper.readValue('<p id="1">a<!-- -->b<![CDATA[c]]><u/>d</p>', Paragraph)).toMatchObject({
      id: '1',
      content: ['abcd'],
    });
  });

  it('reads an element as t.any under its name', () => {
    const Doc = classWith({ body: [JsonProperty(t.array(t.any)), XmlMixed(), XmlElementWrapper('body')] });
    expectBothWays(make(Doc, { body: ['a', { em: 'b' }, { br: '' }] }), '<doc><body>a<em>b</em><br/></body></doc>');
  });

  it('needs a list', () => {
    const Doc = classWith({ a: [JsonProperty(String), XmlMixed()] });
    expect(mistakesOf(() => mapper.readerFor(Doc))).toEqual(['doc.a: @XmlMixed needs a t.array of text and objects']);
  });
});

describe('a union at the root', () => {
  it("goes by the root's name, and refuses another", () => {
    expectBothWays(new Italic(), '<i>y</i>', { type: Style });
    expect(() => mapper.readValue('<u>y</u>', Style)).toThrow('expected the element <b> or <i>, found <u>');
  });
});
