import {
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIncludeProperties,
  JsonProperty,
  JsonView,
  mixIn,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class Bag {
  @JsonAnyGetter() @JsonAnySetter() rest = new Map();
  @JsonProperty('the_id', { type: t.int }) @JsonAlias('key') id = 0;
}

const mapper = new ObjectMapper({ unknownProperties: 'fail' });

describe('@JsonAnySetter and @JsonAnyGetter', () => {
  it('keep unknown properties, and write them after the declared ones in the order they came', () => {
    const bag = mapper.readValue('{"z":[null],"7":12345678901234567890,"key":1,"2":{"a":true}}', Bag);
    expect(mapper.writeValueAsString(bag)).toBe('{"the_id":1,"z":[null],"7":12345678901234567890,"2":{"a":true}}');
  });

  it("treat the field's own name as any other", () => {
    expect(mapper.readValue('{"rest":1}', Bag).rest).toEqual(new Map([['rest', 1]]));
  });

  it('never write a declared name or an alias', () => {
    const bag = Object.assign(new Bag(), {
      rest: new Map(Object.entries({ the_id: 9, key: 9, THE_ID: 9, a: undefined })),
    });
    expect(mapper.toPlain(bag)).toEqual({ the_id: 0, THE_ID: 9 });
    expect(mapper.toPlain(bag, { caseInsensitive: true })).toEqual({ the_id: 0 });
  });

  it('work as methods, with a type for the values', () => {
    class Dates {
      @JsonIgnore() seen = [];
      @JsonAnySetter(Date) add(name, value) {
        this.seen.push([name, value]);
      }
      @JsonAnyGetter() all() {
        return Object.fromEntries(this.seen);
      }
    }
    const dates = mapper.readValue('{"a":"1970-01-01"}', Dates);
    expect(dates.seen).toEqual([['a', new Date(0)]]);
    expect(mapper.toPlain(dates)).toEqual({ a: '1970-01-01T00:00:00.000Z' });
    expect(issuesOf(() => mapper.readValue('{"a":true,"b":"x"}', Dates))).toEqual([
      'wrong-type /a',
      'invalid-value /b',
    ]);
  });

  it('make the table that the type names, where the field has none', () => {
    class Counts {
      @JsonProperty(t.map(String, t.int)) @JsonAnySetter() all;
    }
    expect(mapper.readValue('{"a":1}', Counts).all).toEqual(new Map([['a', 1]]));
    expect(issuesOf(() => mapper.readValue('{"a":"x"}', Counts))).toEqual(['wrong-type /a']);
  });

  it('keep __proto__ as a key of a record', () => {
    class Open {
      @JsonAnyGetter() @JsonAnySetter() rest = {};
    }
    const text = '{"__proto__":{"admin":true},"constructor":1}';
    const open = mapper.readValue(text, Open);
    expect(open.rest.admin).toBeUndefined();
    expect(mapper.writeValueAsString(open)).toBe(text);
  });

  it.each([[['rest']], ['object']])('go to a creator of %j', (args) => {
    @JsonCreator(args)
    class Frozen {
      @JsonAnySetter() rest;
      constructor(given) {
        this.rest = args === 'object' ? given.rest : given;
        Object.freeze(this);
      }
    }
    expect(mapper.readValue('{"a":1}', Frozen).rest).toEqual({ a: 1 });
    expect(mapper.readValue('{}', Frozen).rest).toEqual({});
  });

  it('add to the table in an update', () => {
    const bag = mapper.updateValue(mapper.readValue('{"a":1,"b":2}', Bag), '{"b":3,"c":4}');
    expect(Object.fromEntries(bag.rest)).toEqual({ a: 1, b: 3, c: 4 });
  });

  it('obey name lists and views', () => {
    const read = (spec) => [
      ...mapper.readValue('{"a":1,"b":2}', Bag, { view: 'public', mixIns: [mixIn(Bag, spec)] }).rest.keys(),
    ];
    expect(read({ class: JsonIgnoreProperties(['a']) })).toEqual(['b']);
    expect(read({ class: JsonIncludeProperties(['a']) })).toEqual(['a']);
    expect(read({ properties: { rest: JsonView('staff') } })).toEqual([]);
  });

  it('are sorted among the declared properties', () => {
    expect(mapper.writeValueAsString(mapper.readValue('{"z":1,"a":2}', Bag), { sortProperties: true })).toBe(
      '{"a":2,"the_id":0,"z":1}',
    );
  });

  it("report a method's exception at the property that caused it", () => {
    class Picky {
      @JsonAnySetter() add(name) {
        if (name === 'bad') throw new Error('refused');
      }
    }
    expect(issuesOf(() => mapper.readValue('{"good":1,"bad":2}', Picky))).toEqual(['exception /bad']);
  });

  it('refuse an any-getter that gives no table, and pass over null', () => {
    const holding = (rest) => Object.assign(new Bag(), { rest });
    expect(mapper.toPlain(holding(null))).toEqual({ the_id: 0 });
    for (const rest of ['text', [1], new Set([1])])
      expect(issuesOf(() => mapper.toPlain(holding(rest)))).toEqual(['wrong-type']);
  });

  it('allow one any-setter in a class', () => {
    const mixIns = [mixIn(Bag, { properties: { more: JsonAnySetter() } })];
    expect(mistakesOf(() => mapper.readerFor(Bag, { mixIns })).join()).toMatch(/another @JsonAnySetter/);
  });
});
