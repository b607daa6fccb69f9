import { annotate, JsonIgnoreProperties, JsonPath, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { constrain } from '@mapwright/constraints';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import { extend, field, model } from '@mapwright/model';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, oneOf } from '@mapwright/polymorphism';
import { toJsonSchema } from '@mapwright/schema';
import { isoDate } from '@mapwright/time';
import {
  innerXml,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlAttribute,
  XmlElement,
  XmlElementWrapper,
  XmlList,
  XmlNamespace,
  XmlRootElement,
  XmlText,
  xmlNode,
  xmlQName,
} from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { classWith, expectKept, make, mapper, XSI } from './both-ways.ts';

const strict = { unknownProperties: 'fail' };

describe('qualified and unqualified children', () => {
  const jaxWs = '<a:res xmlns:a="urn:a"><return>5</return></a:res>';

  it('are both read by a property that names no namespace', () => {
    expect(mapper.readValue(jaxWs, t.object({ return: t.optional(t.int) }), strict)).toEqual({ return: 5 });
    expect(mapper.readValue(jaxWs, t.object({ return: t.array(t.int) }), strict)).toEqual({ return: [5] });
    const Doc = classWith({ ids: [JsonProperty(t.array(t.int)), XmlElementWrapper('ids'), XmlElement('id')] });
    expect(mapper.readValue('<a:r xmlns:a="urn:a"><a:ids><id>1</id></a:ids></a:r>', Doc, strict).ids).toEqual([1]);
  });

  it("are never taken from another namespace, or from another property's", () => {
    const link = JsonProperty(t.optional(String));
    expect(
      mapper.readValue('<r xmlns:atom="urn:atom"><atom:link>a</atom:link></r>', classWith({ link })).link,
    ).toBeUndefined();
    const Doc = classWith({ link, bare: [link, XmlElement('link', { namespace: '' })] });
    expect({ ...mapper.readValue('<a:r xmlns:a="urn:a"><link>b</link></a:r>', Doc) }).toEqual({ bare: 'b' });
  });

  it('are written as @XmlNamespace says', () => {
    @XmlRootElement('res', { namespace: 'urn:a' })
    @XmlNamespace('')
    class Response {
      @JsonProperty(t.int) return;
    }
    expectKept(jaxWs, Response, { namespaces: { a: 'urn:a' } });
  });

  it('keep the namespace of the class that declares them', () => {
    @XmlNamespace('urn:b')
    class Base {
      @JsonProperty(t.int) a;
      @JsonProperty(t.int) @JsonPath('p', 'q') q;
    }
    @XmlNamespace('urn:s')
    class Sub extends Base {
      @JsonProperty(t.int) @XmlAttribute() id;
      @JsonProperty(t.int) c;
    }
    const namespaces = { b: 'urn:b', s: 'urn:s' };
    const declared = 'xmlns:b="urn:b" xmlns:s="urn:s"';
    expectKept(
      `<doc ${declared}><x id="0"><b:a>1</b:a><b:p><b:q>2</b:q></b:p><s:c>3</s:c></x></doc>`,
      classWith({ x: JsonProperty(Sub) }),
      { namespaces },
    );
    class First extends model({ a: t.int }, XmlNamespace('urn:b')) {}
    class Second extends extend(First, { c: t.int }, XmlNamespace('urn:s')) {}
    expectKept(`<s:Second ${declared}><b:a>1</b:a><s:c>3</s:c></s:Second>`, Second, { namespaces });
  });

  it('have their namespace named, with the fix, where it is the wrong one', () => {
    const xml = '<r><a xmlns="urn:x">1</a></r>';
    const said = /in the namespace "urn:x".*@XmlElement\("a", \{ namespace: "urn:x" \}\)/s;
    expect(() => mapper.readValue(xml, t.object({ a: t.int }))).toThrow(said);
    expect(() => mapper.readValue(xml, t.object({ a: t.optional(t.int) }), strict)).toThrow(said);
    const Doc = classWith({ a: [JsonProperty(t.int), XmlAttribute()] });
    expect(() => mapper.readValue('<r xmlns:x="urn:x" x:a="1"/>', Doc)).toThrow(
      /@XmlAttribute\("a", \{ namespace: "urn:x"/,
    );
  });

  it("are an error where all of a wrapper's items are in another namespace", () => {
    const xml = '<r xmlns:a="urn:arrays"><ids><a:int>1</a:int></ids></r>';
    const read = (options) =>
      mapper.readValue(
        xml,
        classWith({ ids: [JsonProperty(t.array(t.int)), XmlElementWrapper('ids'), XmlElement('int', options)] }),
      );
    expect(() => read()).toThrow(/@XmlElement\("int", \{ namespace: "urn:arrays" \}\)/);
    expect(read({ namespace: 'urn:arrays' }).ids).toEqual([1]);
  });

  it('are reached by the prefixes of @JsonPath', () => {
    const Doc = classWith({
      name: [JsonProperty(String), JsonPath('c:Party', 'd:Name')],
      id: [JsonProperty(t.int), JsonPath('c:Party', 'c:Tax', 'd:Id')],
    });
    const namespaces = { c: 'urn:c', d: 'urn:d' };
    expectKept(
      '<doc xmlns:c="urn:c" xmlns:d="urn:d"><c:Party><d:Name>n</d:Name><c:Tax><d:Id>1</d:Id></c:Tax></c:Party></doc>',
      Doc,
      { namespaces },
    );
    const other = '<doc><Party xmlns="urn:x"><Name xmlns="urn:d">n</Name></Party></doc>';
    expect(issuesOf(() => mapper.readValue(other, Doc, { namespaces }))).toHaveLength(2);
    expect(() => mapper.readValue('<doc/>', Doc, { namespaces: { d: 'urn:d' } })).toThrow(/prefix of "c:Party"/);
  });
});

describe('xsi:type', () => {
  class A {}
  class B {}
  const type = oneOf({ 'a:T': A, 'b:T': B }, { property: 'xsi:type' });
  const namespaces = { a: 'urn:a', b: 'urn:b' };
  const read = (rest) => mapper.readValue(`<r ${XSI} ${rest}/>`, type, { namespaces });

  it('is read by URI', () => {
    expect(read('xmlns:a="urn:b" xsi:type="a:T"')).toBeInstanceOf(B);
    expect(read('xmlns:z="urn:a" xsi:type="z:T"')).toBeInstanceOf(A);
    expect(read('xmlns="urn:b" xsi:type="T"')).toBeInstanceOf(B);
    expect(issuesOf(() => read('xmlns:a="urn:other" xsi:type="a:T"'))).toEqual(['unknown-type /type']);
  });

  it('is read by its spelling where the document does not declare the prefix', () => {
    expect(read('xsi:type="b:T"')).toBeInstanceOf(B);
  });

  it('is not written with an undeclared prefix', () => {
    const write = (value) => mapper.writeValueAsString(value, { type, namespaces: { a: 'urn:a' } });
    expect(write(new A())).toBe(`<A xmlns:a="urn:a" ${XSI} xsi:type="a:T"/>`);
    expect(() => write(new B())).toThrow(/give "b" its URI in the namespaces option/);
  });

  @JsonTypeInfo({ property: 'xsi:type' })
  @XmlNamespace('urn:shop')
  class Payment {}
  @JsonTypeName('Card')
  class Card extends Payment {}
  @JsonTypeName('Debit')
  class Debit extends Card {}

  it('is in the namespace of its class', () => {
    const Doc = classWith({ pay: JsonProperty(Payment) });
    expectKept(`<doc ${XSI} xmlns:ns1="urn:shop"><pay xsi:type="ns1:Card"/></doc>`, Doc);
    expect(() => mapper.readValue(`<r ${XSI} xmlns="urn:x" xsi:type="Card"/>`, Payment)).toThrow(/names no subtype/);
  });

  it('is not needed for the declared subtype', () => {
    const Doc = classWith({ one: JsonProperty(Card), all: JsonProperty(t.array(Card)) });
    const doc = mapper.readValue(`<doc ${XSI}><one/><all xsi:type="Debit"/><all/></doc>`, Doc, strict);
    expect([doc.one, ...doc.all].map((each) => each.constructor)).toEqual([Card, Debit, Card]);
    expect(issuesOf(() => mapper.readValue('<r/>', Payment))).toEqual(['missing /type']);
  });
});

describe('simple types', () => {
  it('keep an xs:date as a day, which the hint of Date names', () => {
    for (const day of ['2024-03-05', '2024-03-05+01:00'])
      expectKept(`<root><on>${day}</on></root>`, t.object({ on: isoDate }));
    expect(() => mapper.readValue('<on>2024-03-05+01:00</on>', Date)).toThrow(/isoDate/);
  });

  it('include the infinities and NaN of xs:double', () => {
    const Doc = classWith({ x: JsonProperty(t.array(t.double)), all: [JsonProperty(t.array(t.double)), XmlList()] });
    const doc = expectKept('<doc><x>INF</x><x>-INF</x><x>NaN</x><all>1.5 -INF</all></doc>', Doc);
    expect([doc.x, doc.all]).toEqual([
      [Infinity, -Infinity, NaN],
      [1.5, -Infinity],
    ]);
  });

  it('include lists, in an attribute, in text and in each of several elements', () => {
    const Doc = classWith({
      ids: [JsonProperty(t.array(t.int)), XmlAttribute(), XmlList()],
      rows: [JsonProperty(t.array(t.set(t.union(t.int, t.literal('all'))))), XmlList()],
      at: JsonProperty(classWith({ xy: [JsonProperty(t.tuple(t.int, t.int)), XmlText(), XmlList()] })),
    });
    const doc = expectKept('<doc ids="1 2"><rows>1 all</rows><rows/><at>3 4</at></doc>', Doc);
    expect([doc.ids, doc.rows, doc.at.xy]).toEqual([
      [1, 2],
      [new Set([1, 'all']), new Set()],
      [3, 4],
    ]);
    expect(mapper.readValue('<doc ids=""><at>\n 3\t4 </at></doc>', Doc)).toMatchObject({ ids: [], at: { xy: [3, 4] } });
    expect(issuesOf(() => mapper.readValue('<doc ids="1 x"><at>3 4</at></doc>', Doc))).toEqual([
      'invalid-value /ids/1',
    ]);
    expect(new ObjectMapper().toPlain(doc).ids).toEqual([1, 2]);
  });

  it('refuse a list that would not read back', () => {
    const Doc = classWith({ words: [JsonProperty(t.array(t.nullable(String))), XmlList()] });
    for (const word of ['a b', '', null]) {
      expect(issuesOf(() => mapper.writeValueAsString(make(Doc, { words: ['a', word] })))).toEqual([
        'invalid-value /words/1',
      ]);
    }
    expect(() => mapper.readValue('<a/>', classWith({ a: [JsonProperty(t.int), XmlList()] }))).toThrow(DefinitionError);
  });

  it('include QNames, by URI', () => {
    const Doc = classWith({
      refs: [JsonProperty(t.array(xmlQName)), XmlAttribute(), XmlList()],
      code: JsonProperty(xmlQName),
    });
    const doc = mapper.readValue('<doc xmlns:a="urn:a" refs="a:x y"><code xmlns:a="urn:b"> a:z </code></doc>', Doc);
    expect({ ...doc }).toEqual({ refs: ['{urn:a}x', 'y'], code: '{urn:b}z' });
    for (const namespaces of [{}, { b: 'urn:b' }, { '': 'urn:b' }]) {
      expect(mapper.readValue(mapper.writeValueAsString(doc, { namespaces }), Doc)).toEqual(doc);
    }
    expect(() => mapper.readValue('<code>p:z</code>', xmlQName)).toThrow(/prefix is not declared/);
    expect(() => mapper.writeValueAsString('a b', { type: xmlQName })).toThrow(/expected a QName/);
  });
});

describe('sequences and choices', () => {
  const named = (type, name) => [JsonProperty(type), XmlElement(name)];

  it('bind one name at two places by position', () => {
    const optional = t.optional(t.int);
    const Doc = classWith({ a: JsonProperty(optional), b: JsonProperty(t.int), again: named(optional, 'a') });
    expect({ ...expectKept('<doc><a>1</a><b>2</b><a>3</a></doc>', Doc) }).toEqual({ a: 1, b: 2, again: 3 });
    expect({ ...expectKept('<doc><b>2</b><a>3</a></doc>', Doc) }).toEqual({ b: 2, again: 3 });
    const Lists = classWith({
      first: named(t.array(t.int), 'a'),
      b: JsonProperty(t.int),
      last: named(t.array(String), 'a'),
    });
    expect({ ...expectKept('<doc><a>1</a><a>2</a><b>0</b><a>x</a></doc>', Lists) }).toEqual({
      first: [1, 2],
      b: 0,
      last: ['x'],
    });
  });

  it('do so in an unwrapped member too', () => {
    const Inner = classWith({ a: JsonProperty(t.int), b: JsonProperty(t.int), again: named(t.int, 'a') });
    const Doc = classWith({ inner: [JsonProperty(Inner), JsonUnwrapped({ prefix: 'x' })] });
    expectKept('<doc><xa>1</xa><xb>2</xb><xa>3</xa></doc>', Doc);
  });

  it('refuse one name for two neighbours', () => {
    expect(() => mapper.readValue('<doc/>', classWith({ a: JsonProperty(t.int), b: named(t.int, 'a') }))).toThrow(
      /is taken/,
    );
  });

  it('keep the order of repeated choices, and the members of a substitution group', () => {
    @XmlRootElement('shape')
    @JsonTypeInfo()
    @JsonSubTypes({ circle: () => Circle, square: () => Square })
    class Shape {
      @JsonProperty(t.int) @XmlAttribute() size;
    }
    @XmlRootElement('circle', { namespace: 'urn:c' })
    class Circle extends Shape {}
    @XmlRootElement('square')
    class Square extends Shape {}
    @XmlRootElement('note')
    class Note {
      @JsonProperty(String) @XmlText() text;
    }
    const Doc = classWith({ parts: [JsonProperty(t.array(t.union(Shape, Note, xmlNode))), XmlAnyElement()] });
    const { parts } = expectKept(
      '<doc><square size="1"/><note>a</note><x/><circle xmlns="urn:c" size="2"/><note>b</note></doc>',
      Doc,
    );
    expect(parts.map((each) => each.constructor)).toEqual([Square, Note, Object, Circle, Note]);
  });
});

describe('attributes beside a scalar or xsi:nil', () => {
  const amount = '<Amt Ccy="EUR">5</Amt>';
  const nil = `<Amt ${XSI} Ccy="EUR" xsi:nil="true"/>`;

  it('are reported where unknown properties fail', () => {
    const issues = (xml, type) => issuesOf(() => mapper.readValue(xml, type, strict));
    expect(issues(amount, t.decimal)).toEqual(['unknown-property /Ccy']);
    expect(issues(`<r>${amount}</r>`, t.object({ Amt: t.decimal }))).toEqual(['unknown-property /Amt/Ccy']);
    expect(issues(`<r>${amount}</r>`, t.object({ Amt: t.array(t.decimal) }))).toEqual(['unknown-property /Amt/0/Ccy']);
    expect(issues(`<r>${amount}</r>`, t.record(t.optional(t.decimal)))).toEqual(['unknown-property /Amt/Ccy']);
    expect(issues(`<r>${nil}</r>`, t.object({ Amt: t.nullable(t.object({})) }))).toEqual(['unknown-property /Amt/Ccy']);
  });

  it('are skipped elsewhere', () => {
    expect(mapper.readValue(amount, t.decimal)).toBe('5');
    const Lenient = annotate(class {}, {
      class: JsonIgnoreProperties({ ignoreUnknown: true }),
      properties: { Amt: JsonProperty(t.decimal) },
    });
    expect(mapper.readValue(`<r>${amount}</r>`, Lenient, strict).Amt).toBe('5');
  });

  it('are kept by a class that declares xsi:nil', () => {
    class Amount {
      @JsonProperty(String) @XmlAttribute() Ccy;
      @JsonProperty(t.optional(Boolean)) @XmlAttribute('xsi:nil') nil;
      @JsonProperty(t.nullable(t.decimal)) @XmlText() value;
    }
    const xml = `<doc ${XSI}><a Ccy="EUR" xsi:nil="true"/><b Ccy="USD" xsi:nil="true"/><c xsi:nil="true"/></doc>`;
    const doc = expectKept(
      xml,
      classWith({ a: JsonProperty(Amount), b: JsonProperty(t.array(Amount)), c: JsonProperty(t.nullable(Amount)) }),
    );
    expect(doc).toMatchObject({ a: { Ccy: 'EUR', nil: true, value: null }, b: [{ Ccy: 'USD' }], c: null });
  });
});

describe('with models, constraints and schemas', () => {
  class Doc extends model({
    ids: field(constrain(t.array(t.int), { maxItems: 2 }), XmlAttribute(), XmlList()),
    others: field(constrain(t.record(String), { maxProperties: 1 }), XmlAnyAttribute()),
    title: constrain(innerXml, { maxLength: 8 }),
    rest: field(constrain(t.array(constrain(xmlNode, { minProperties: 1 })), { maxItems: 1 }), XmlAnyElement()),
  }) {}

  it('content is bound and checked', () => {
    expectKept('<Doc ids="1 2" a="1"><title><i>a</i></title><x/></Doc>', Doc);
    expect(
      issuesOf(() => mapper.readValue('<Doc ids="1 2 3" a="1" b="2"><title><i>ab</i></title><x/><y/></Doc>', Doc)),
    ).toEqual(['ids', 'others', 'title', 'rest'].map((name) => `constraint /${name}`));
  });

  it('a schema describes the JSON form', () => {
    expect(toJsonSchema(innerXml)).toMatchObject({ type: 'string' });
    expect(JSON.stringify(toJsonSchema(Doc))).toContain('"required":["name","attributes","children"]');
  });
});
