import { JsonProperty, JsonSerialize, t } from '@mapwright/annotations';
import { ExactNumber } from '@mapwright/core';
import { XmlAttribute, XmlMapper, XmlText } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';

const mapper = new XmlMapper();

describe('t.double', () => {
  class Range {
    @JsonProperty(t.double) @XmlAttribute() low = -Infinity;
    @JsonProperty(t.array(t.double)) v = [Infinity, Number.NaN, 1.5];
  }

  it('is written as xs:double, and reads back', () => {
    const xml = '<Range low="-INF"><v>INF</v><v>NaN</v><v>1.5</v></Range>';
    expect(mapper.writeValueAsString(new Range())).toBe(xml);
    expect(mapper.writeValueAsString(new Range(), { cdata: true })).toContain('<v><![CDATA[INF]]></v>');
    expect(mapper.readValue(xml, Range)).toStrictEqual(new Range());
  });

  it('reads every spelling, with white space around it', () => {
    const { v } = mapper.readValue('<r><v> +INF </v><v>-Infinity</v><v>1E2</v></r>', Range);
    expect(v).toEqual([Infinity, -Infinity, 100]);
  });

  it('is what t.float advises for INF', () => {
    expect(() => mapper.readValue('<r>INF</r>', t.float)).toThrow('t.double would allow it');
    expect(mapper.readValue('<r>INF</r>', t.double)).toBe(Infinity);
  });

  it("leaves a serializer's text alone", () => {
    class Limit {
      @JsonProperty(t.double) @XmlText() @JsonSerialize({ using: String }) value = Infinity;
    }
    expect(mapper.writeValueAsString(new Limit())).toBe('<Limit>Infinity</Limit>');
  });
});

describe('an enum', () => {
  const Level = { Off: 0, High: 2 };
  class Fan {
    @JsonProperty(t.enum(Level, { byName: true, aliases: { max: 2, 0: 0 } })) @XmlAttribute() speed;
    @JsonProperty(t.array(t.enum(Level, { byName: true, fallback: null }))) past = [];
  }

  it('goes by names and aliases, and falls back to null', () => {
    const fan = mapper.readValue('<Fan speed="max"><past> Off </past><past>Turbo</past></Fan>', Fan);
    expect({ ...fan }).toEqual({ speed: 2, past: [0, null] });
    expect(mapper.readValue('<Fan speed="0"/>', Fan).speed).toBe(0);
    const xml = mapper.writeValueAsString(fan);
    expect(xml).toMatch(/speed="High".*<past>Off<\/past>/);
    expect(mapper.readValue(xml, Fan)).toStrictEqual(fan);
  });
});

it('writes an ExactNumber as its text', () => {
  expect(mapper.writeValueAsString({ a: new ExactNumber('5.10') })).toContain('<a>5.10</a>');
});
