import { JsonFormat, JsonProperty, JsonSerialize, mixIn, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class Color {
  constructor(hex = '000') {
    this.hex = hex;
  }
}

class User {
  @JsonProperty(String) name = 'ada';
  @JsonProperty(t.int) age = 36;
}

const using = (...modules) => new ObjectMapper({ modules: modules.map(createModule) });

describe('serializers and deserializers', () => {
  const colors = {
    serializers: [[Color, ({ hex }) => `#${hex}`]],
    deserializers: new Map([[Color, (text) => new Color(text.slice(1))]]),
  };

  it('cover a class wherever it stands, map keys included', () => {
    const value = new Map([[new Color('f00'), [new Color('0f0')]]]);
    expect(using(colors).writeValueAsString(value)).toBe('{"#f00":["#0f0"]}');
    expect(using(colors).readValue('{"#f00":["#0f0"]}', t.map(Color, t.array(Color)))).toEqual(value);
  });

  it("write subclasses too, but never read a parent in a subclass's place", () => {
    class Shade extends Color {}
    expect(using(colors).toPlain(new Shade())).toBe('#000');
    expect(using(colors).readValue('{"hex":"f00"}', Shade)).toStrictEqual(new Shade('f00'));
  });

  it('cover built-in types without looping', () => {
    const mapper = using({
      serializers: [
        [String, (text) => `<${text}>`],
        [Number, (number) => number + 1],
      ],
      deserializers: [[String, (_input, context) => context.read(String).trim()]],
    });
    expect(mapper.toPlain(new User())).toEqual({ name: '<ada>', age: 37 });
    expect(mapper.readValue('{"name":" b "}', User).name).toBe('b');
  });

  it('leave the names in a record alone when they cover strings', () => {
    const mapper = using({ serializers: [[String, (text) => text.toUpperCase()]] });
    expect(mapper.toPlain({ a: 'b' })).toEqual({ a: 'B' });
  });

  it('cover a descriptor by its form', () => {
    const mapper = using({ serializers: [[t.array(t.int), (all) => all.join()]] });
    const type = t.object({ ints: t.array(t.int), texts: t.array(String) });
    expect(mapper.toPlain({ ints: [1, 2], texts: ['a'] }, { type })).toEqual({ ints: '1,2', texts: ['a'] });
  });

  it("rank: the property's, the later module's, the earlier one's, the class's", () => {
    @JsonSerialize({ using: () => 'class' })
    class Tag {}
    class Post {
      @JsonProperty(Tag) plain = new Tag();
      @JsonProperty(Tag) @JsonSerialize({ using: () => 'property' }) own = new Tag();
    }
    const saying = (text) => ({ serializers: [[Tag, () => text]] });
    expect(using().toPlain(new Post()).plain).toBe('class');
    expect(using(saying('earlier'), saying('later')).toPlain(new Post())).toEqual({ plain: 'later', own: 'property' });
  });

  it("let a later module's codec win over an earlier one's serializer", () => {
    const codec = t.codec(String, { read: (hex) => new Color(hex), write: ({ hex }) => hex });
    expect(using(colors, { codecs: [[Color, codec]] }).toPlain(new Color())).toBe('000');
  });
});

describe('a codec for decimal.js', () => {
  const mapper = using({
    codecs: [[Decimal, t.codec(t.decimal, { read: (text) => new Decimal(text), write: (value) => value.toFixed() })]],
  });
  const digits = [
    '0.1',
    '-123456789012345678901234567890.123456789012345678901',
    '9007199254740993',
    `0.${'0'.repeat(400)}1`,
  ];

  it.each(digits)('loses no digit (%#)', (text) => {
    class Invoice {
      @JsonProperty(Decimal) total;
      @JsonProperty(t.map(Decimal, t.array(t.nullable(Decimal)))) rates;
    }
    const document = `{"total":${text},"rates":{"${text}":[${text},null]}}`;
    const invoice = mapper.readValue(document, Invoice);
    expect(invoice.total.equals(text)).toBe(true);
    expect(mapper.writeValueAsString(invoice)).toBe(document);
    expect(mapper.writeValueAsString(mapper.convertValue(invoice, Invoice))).toBe(document);
    expect(mapper.writeValueAsString(mapper.fromPlain(mapper.toPlain(invoice), Invoice))).toBe(document);
    expect(mapper.writeValueAsString([invoice.total])).toBe(`[${text}]`);
  });

  it('writes an instance of a cloned constructor', () => {
    const Precise = Decimal.clone({ precision: 50 });
    expect(mapper.writeValueAsString(new Precise('1.5'), { type: Decimal })).toBe('1.5');
    expect(mapper.writeValueAsString([new Precise('1.5')])).toBe('[1.5]');
  });

  it('refuses text on reading and NaN on writing', () => {
    expect(issuesOf(() => mapper.readValue('"1.5"', Decimal))).toEqual(['wrong-type']);
    expect(issuesOf(() => mapper.writeValueAsString(new Decimal(Number.NaN)))).toEqual(['invalid-value']);
  });

  it('follows @JsonFormat', () => {
    class Quote {
      @JsonProperty(Decimal) @JsonFormat({ shape: 'string' }) price;
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"price":"1.25"}', Quote))).toBe('{"price":"1.25"}');
  });
});

describe('abstract types', () => {
  class Shape {}
  class Polygon extends Shape {}
  class Square extends Polygon {
    @JsonProperty(t.param(0)) side;
  }

  it('are read as their implementation, through a chain and with type arguments', () => {
    const mapper = using({
      abstractTypes: [
        [Shape, Polygon],
        [Polygon, Square],
      ],
    });
    const [square] = mapper.readValue('[{"side":1}]', t.array(t.generic(Shape, t.bigint)));
    expect(square).toStrictEqual(Object.assign(new Square(), { side: 1n }));
  });
});

describe('mix-ins in a module', () => {
  it("yield to the mapper's own, and reach no other mapper", () => {
    const naming = (name) => [mixIn(User, { properties: { name: JsonProperty(name) } })];
    const mapper = using({ mixIns: naming('module') });
    expect(Object.keys(mapper.toPlain(new User()))).toEqual(['module', 'age']);
    expect(Object.keys(mapper.toPlain(new User(), { mixIns: naming('own') }))).toEqual(['own', 'age']);
    expect(Object.keys(using().toPlain(new User()))).toEqual(['name', 'age']);
  });
});

describe('property modifiers', () => {
  it('rename and reorder, one after another', () => {
    const rename = (all) =>
      all.map((each) => ({ ...each, readName: `in_${each.readName}`, writeName: `out_${each.writeName}` }));
    const mapper = using({ modifyProperties: rename }, { modifyProperties: (all) => all.toReversed() });
    expect(mapper.writeValueAsString(mapper.readValue('{"in_age":1,"name":"b"}', User))).toBe(
      '{"out_age":1,"out_name":"ada"}',
    );
  });

  it('add a property to one class in one direction', () => {
    const link = {
      member: 'link',
      readName: 'link',
      writeName: 'link',
      type: String,
      traits: { role: 'property' },
      get: ({ name }) => `/${name}`,
    };
    const mapper = using({
      modifyProperties: (all, { owner, direction }) => (owner === User && direction === 'write' ? [...all, link] : all),
    });
    expect(mapper.toPlain([new User(), new Color()])).toEqual([{ name: 'ada', age: 36, link: '/ada' }, { hex: '000' }]);
  });

  it('add a property that has no traits', () => {
    const link = { member: 'link', readName: 'link', writeName: 'link', type: String, traits: {}, get: () => '/' };
    expect(using({ modifyProperties: (all) => [...all, link] }).toPlain(new Color())).toEqual({
      hex: '000',
      link: '/',
    });
  });

  it('drop a property so that it is skipped, not unknown', () => {
    const mapper = using({ modifyProperties: (all) => all.filter(({ member }) => member !== 'age') });
    expect(mapper.readValue('{"age":1}', User, { unknownProperties: 'fail' }).age).toBe(36);
  });

  it('have a clash of names and an exception reported as mistakes', () => {
    const clash = using({ modifyProperties: (all) => all.map((each) => ({ ...each, writeName: 'same' })) });
    expect(mistakesOf(() => clash.writerFor(User)).join()).toMatch(/"same" is taken/);
    expect(mistakesOf(() => using({ modifyProperties: (all) => all.none() }).writerFor(User)).join()).toMatch(
      /threw TypeError/,
    );
  });
});

describe('createModule', () => {
  it.each([
    [{ serialisers: [] }, /no "serialisers"/],
    [{ codecs: { Color: t.string } }, /codecs are pairs/],
    [{ serializers: [Color, () => ''] }, /serializers are pairs/],
  ])('refuses a misspelled part (%#)', (parts, reason) => {
    expect(mistakesOf(() => createModule(parts)).join()).toMatch(reason);
  });

  it('keeps the tables as they were given', () => {
    const serializers = [[Color, () => 'first']];
    const module = createModule({ serializers });
    serializers.push([Color, () => 'second']);
    expect(new ObjectMapper({ modules: [module] }).toPlain(new Color())).toBe('first');
  });
});
