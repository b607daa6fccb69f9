import { JsonBeforeRead, JsonDeserialize, JsonProperty, JsonSerialize, t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { XmlAttribute, XmlElement, XmlElementWrapper, XmlMixed, XmlText } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';
import { classWith, expectBothWays, make, mapper, XSI } from './both-ways.ts';

function mending(mend) {
  class Entry {
    @JsonProperty(t.optional(t.int)) @XmlAttribute('link') key;
    @JsonProperty(t.optional(String)) link;
    @JsonProperty(t.optional(String)) @XmlElement('link', { namespace: 'urn:a' }) other;
    @JsonProperty(t.array(t.int)) n = [];
    @JsonProperty(t.array(String)) @XmlElementWrapper('tags') @XmlElement('tag') tags = [];
    @JsonProperty(t.optional(Date)) @XmlAttribute() when;
    @JsonProperty(t.optional(String)) @XmlText() text;

    @JsonBeforeRead()
    static mend(raw) {
      return mend(raw);
    }
  }
  return Entry;
}

const mended = (xml, mend) => mapper.readValue(xml, mending(mend), { unknownProperties: 'fail' });

describe('@JsonBeforeRead', () => {
  const xml = '<e link="1"><link xmlns="urn:a">a</link><n>2</n><link>b</link><tags><tag>x</tag></tags></e>';
  const entry = { key: 1, link: 'b', other: 'a', n: [2], tags: ['x'] };

  it('sees what readTree gives, and loses nothing by leaving it alone', () => {
    let seen: unknown;
    const look = (raw) => {
      seen = raw;
    };
    expect(mended(xml, look)).toEqual(entry);
    expect(seen).toEqual({ link: ['1', 'a', 'b'], n: '2', tags: { tag: 'x' } });
  });

  it('changes values where they are', () => {
    const change = (raw) => ({ ...raw, link: [7, 'A', 'b'], n: [3, 4], tags: { tag: ['y', 'z'] } });
    expect(mended(xml, change)).toEqual({ ...entry, key: 7, other: 'A', n: [3, 4], tags: ['y', 'z'] });
  });

  it('adds values wherever their properties look', () => {
    const add = (text) => ({ '#text': text, when: new Date(0), n: 5, tags: ['x'] });
    expect(mended('<e>t</e>', add)).toEqual({ text: 't', when: new Date(0), n: [5], tags: ['x'] });
    expect(mended('<e/>', () => ({ n: [], tags: { tag: 'x' } }))).toEqual({ n: [], tags: ['x'] });
  });

  it('drops and renames', () => {
    expect(mended('<e old="1"><x/>t</e>', ({ old }) => ({ n: old }))).toEqual({ n: [1], tags: [] });
  });

  it('keeps the positions of what it leaves', () => {
    const { issues } = failureOf(MappingError, () => mended('<e>\n<n>x</n></e>', (raw) => ({ ...raw, when: 'never' })));
    expect(issues).toMatchObject([
      { pointer: '/n/0', line: 2 },
      { pointer: '/when', line: 1 },
    ]);
  });

  it('keeps the order of mixed content', () => {
    class Paragraph {
      @JsonProperty(t.array(t.any)) @XmlMixed() content;
      @JsonBeforeRead()
      static mend({ script, ...rest }) {
        return rest;
      }
    }
    expect(mapper.readValue('<p>a<b>1</b>c<script/>d<i>2</i><b>3</b></p>', Paragraph).content).toEqual([
      'a',
      { b: '1' },
      'cd',
      { i: '2' },
      { b: '3' },
    ]);
  });
});

describe('serializers and deserializers', () => {
  it('make attributes and lists', () => {
    const Doc = classWith({
      sizes: [
        JsonProperty(t.array(String)),
        XmlAttribute(),
        JsonSerialize({ using: (list) => list.join(' ') }),
        JsonDeserialize({ using: (text) => text.split(' ') }),
      ],
      words: [
        JsonProperty(String),
        JsonSerialize({ using: (text) => text.split(' ') }),
        JsonDeserialize({ using: (_input, context) => context.read(t.array(String)).join(' ') }),
      ],
    });
    expectBothWays(
      make(Doc, { sizes: ['S', 'M'], words: 'a b' }),
      '<doc sizes="S M"><words>a</words><words>b</words></doc>',
    );
    expectBothWays(make(Doc, { sizes: ['S'], words: 'a' }), '<doc sizes="S"><words>a</words></doc>');
  });

  it('hand on an xsi:type that they do not see', () => {
    @JsonTypeInfo({ property: 'xsi:type' })
    @JsonSubTypes(() => ({ dog: Dog }))
    class Animal {
      @JsonProperty(t.int) age;
    }
    class Dog extends Animal {}
    const using = (input, context) => context.read(Animal, { ...input, age: 1 });
    const Doc = classWith({ pet: [JsonProperty(Animal), JsonDeserialize({ using })] });
    expect(mapper.readValue(`<doc ${XSI}><pet xsi:type="dog"/></doc>`, Doc).pet).toStrictEqual(make(Dog, { age: 1 }));
  });
});
