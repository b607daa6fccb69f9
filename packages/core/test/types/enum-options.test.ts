import { JsonNulls, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (json, type, options) => mapper.readValue(JSON.stringify(json), t.array(type), options);
const write = (values, type) => JSON.parse(mapper.writeValueAsString(values, { type: t.array(type) }));

enum Colour {
  Red = 'red',
  Green = 'green',
}
enum Level {
  Off = 0,
  High = 2,
}

describe('a fallback of null', () => {
  const type = t.enum(Colour, { fallback: null });
  class Car {
    @JsonProperty(type) colour;
  }

  it('stands for an unknown value, and reads back', () => {
    expect(read(['red', 'blue', null], type)).toEqual(['red', null, null]);
    expect(write(['red', null], type)).toEqual(['red', null]);
    expect(issuesOf(() => read([5, {}], type))).toEqual(['wrong-type /0', 'wrong-type /1']);
  });

  it('makes a property nullable, and is set by an update', () => {
    expect(read([{ colour: 'blue' }, {}], Car).map(({ colour }) => colour)).toEqual([null, null]);
    expect(mapper.updateValue(mapper.fromPlain({ colour: 'red' }, Car), '{"colour":"blue"}').colour).toBeNull();
  });
});

describe('a fallback of undefined', () => {
  const type = t.enum(Colour, { fallback: undefined });
  class Car {
    @JsonProperty(type) colour;
    @JsonProperty(type) seats = Colour.Green;
    @JsonProperty(t.array(type)) @JsonNulls('set', { content: 'skip' }) stripes = [];
  }

  it('keeps its place in a list, and leaves no entry in a record', () => {
    expect(read(['blue', 'red'], type)).toStrictEqual([undefined, 'red']);
    expect(read([{ a: 'blue', b: 'red' }], t.record(type))).toStrictEqual([{ b: 'red' }]);
    expect(issuesOf(() => read([null], type))).toEqual(['unexpected-null /0']);
  });

  it('reads an unknown value as a missing one', () => {
    const [car] = read([{ colour: 'blue', seats: 'blue', stripes: ['blue', 'red'] }], Car);
    expect(write([car], Car)).toEqual([{ seats: 'green', stripes: ['red'] }]);
    expect(mapper.updateValue(car, '{"colour":"red","seats":"blue"}')).toMatchObject({ colour: 'red', seats: 'green' });
  });
});

describe('byName', () => {
  it.each([
    [Colour, ['Red', 'Green'], ['red', 'green']],
    [Level, ['Off', 'High'], [0, 2]],
    [{ a: 'b', b: 'a', same: 'same' }, ['a', 'b', 'same'], ['b', 'a', 'same']],
  ])('has the names of %j on the wire', (source, names, values) => {
    const type = t.enum(source, { byName: true });
    expect(read(names, type)).toEqual(values);
    expect(write(values, type)).toEqual(names);
  });

  it('takes no values on input, and no names on output', () => {
    const type = t.enum(Level, { byName: true });
    expect(issuesOf(() => read([2, '2', 'toString'], type))).toEqual([
      'wrong-type /0',
      'invalid-value /1',
      'invalid-value /2',
    ]);
    expect(() => read(['Low'], type)).toThrow('expected one of "Off", "High"');
    expect(issuesOf(() => write(['High', 1], type))).toEqual(['wrong-type /0', 'invalid-value /1']);
  });

  it('reads both names of one value, and writes the first', () => {
    const type = t.enum({ Grey: 1, Gray: 1 }, { byName: true });
    expect(write(read(['Gray', 'Grey'], type), type)).toEqual(['Grey', 'Grey']);
  });

  it('works with a fallback, in any letter case, and for keys', () => {
    const type = t.enum(Level, { byName: true, fallback: Level.Off });
    expect(read(['HIGH', 'Turbo'], type, { caseInsensitiveEnums: true })).toEqual([2, 0]);
    const table = t.map(t.enum(Colour, { byName: true }), t.int);
    expect(read([{ Red: 1 }], table)).toEqual([new Map([['red', 1]])]);
    expect(write([new Map([['red', 1]])], table)).toEqual([{ Red: 1 }]);
  });
});

describe('aliases', () => {
  const type = t.enum(Colour, { aliases: { crimson: Colour.Red, 7: Colour.Green, constructor: Colour.Red } });

  it('are read, and never written', () => {
    expect(read(['crimson', 7, '7', 'constructor', 'red'], type)).toEqual(['red', 'green', 'green', 'red', 'red']);
    expect(issuesOf(() => write(['crimson'], type))).toEqual(['invalid-value /0']);
  });

  it("take any letter case under the option, after the members' own spellings", () => {
    const shadowed = t.enum(Colour, { aliases: { RED: Colour.Green, lime: Colour.Green } });
    expect(read(['LIME', 'Red', 'RED'], shadowed, { caseInsensitiveEnums: true })).toEqual(['green', 'red', 'green']);
  });

  it('are keys, of which two for one value are refused', () => {
    expect(read([{ crimson: 1 }], t.map(type, t.int))).toEqual([new Map([['red', 1]])]);
    expect(issuesOf(() => read([{ crimson: 1, red: 2 }], t.map(type, t.int)))).toEqual(['duplicate /0/red']);
  });
});

describe("an enum's options", () => {
  it('give each descriptor a plan of its own', () => {
    const outcome = (source, options) => {
      const result = mapper.tryReadValue('["Red"]', t.array(t.enum(source, options)));
      return result.ok ? result.value[0] : 'refused';
    };
    const options = [
      {},
      { fallback: undefined },
      { fallback: null },
      { fallback: 'green' },
      { byName: true },
      { aliases: { Red: 'green' } },
      { aliases: { Red: 'red' } },
      {},
    ];
    expect(options.map((each) => outcome(Colour, each))).toEqual([
      'refused',
      undefined,
      null,
      'green',
      'red',
      'green',
      'red',
      'refused',
    ]);
    expect(outcome({ Rot: 'red', Green: 'green' }, { byName: true })).toBe('refused');
    expect(issuesOf(() => read(['blue'], t.optional(t.enum(Colour))))).toEqual(['invalid-value /0']);
  });

  it.each([
    ['which an array lacks', ['a'], { byName: true }],
    ['give the member, not its name', Colour, { byName: true, fallback: 'Red' }],
    ['none of its values', Colour, { aliases: { Red: ['crimson'] } }],
    ['how another of its members is written', Colour, { aliases: { green: Colour.Red } }],
  ])('are refused where they cannot work: %s', (message, source, options) => {
    expect(() => t.enum(source, options)).toThrow(message);
  });
});
