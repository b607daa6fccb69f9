import { annotate, JsonCreator, JsonInclude, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

const VALUES = {
  nothing: null,
  zero: 0,
  big: 0n,
  no: false,
  text: '',
  blank: ' ',
  list: [],
  nulls: [null],
  set: new Set(),
  map: new Map(),
  record: {},
  bytes: new Uint8Array(),
  one: 1,
};

/** An instance with all of VALUES, and no initial ones. */
function filled(onClass, onEach = []) {
  const properties = Object.fromEntries(Object.keys(VALUES).map((key) => [key, [JsonProperty(t.any), ...onEach]]));
  return Object.assign(new (annotate(class {}, { class: onClass, properties }))(), VALUES);
}
const keysOf = (value, options) => Object.keys(mapper.toPlain(value, options));

describe.each([
  ['always', Object.keys(VALUES)],
  ['non-null', Object.keys(VALUES).slice(1)],
  ['non-empty', ['zero', 'big', 'no', 'blank', 'nulls', 'one']],
  ['non-default', ['blank', 'nulls', 'one']],
])("the rule '%s'", (include, kept) => {
  it('holds as an option, on a class and on a property', () => {
    expect(keysOf(filled([]), { include })).toEqual(kept);
    expect(keysOf(filled(JsonInclude(include)))).toEqual(kept);
    expect(keysOf(filled([], [JsonInclude(include)]))).toEqual(kept);
  });

  it("on a property beats the class's, which beats the option", () => {
    const never = () => false;
    expect(keysOf(filled(JsonInclude(never), [JsonInclude(include)]))).toEqual(kept);
    expect(keysOf(filled(JsonInclude(include)), { include: never })).toEqual(kept);
  });
});

describe("'non-default' on a class", () => {
  @JsonInclude('non-default')
  class Settings {
    @JsonProperty(t.int) retries = 3;
    @JsonProperty(t.nullable(String)) host = 'example.org';
    @JsonProperty(t.array(t.int)) ports = [80];
    @JsonProperty(Date) since = new Date(5);
  }

  it('leaves out what equals the initial value', () => {
    expect(mapper.writeValueAsString(new Settings())).toBe('{}');
  });

  it('writes a zero or an empty list that differs from it, so that they are read back', () => {
    const changed = Object.assign(new Settings(), { retries: 0, host: null, ports: [], since: new Date(0) });
    expect(mapper.readValue(mapper.writeValueAsString(changed), Settings)).toStrictEqual(changed);
  });

  it('leaves out zeros where a creator leaves no initial values to go by', () => {
    @JsonInclude('non-default')
    @JsonCreator(['x', 'y'])
    class Point {
      @JsonProperty(t.int) x;
      @JsonProperty(t.int) y;
      constructor(x, y) {
        Object.assign(this, { x, y });
      }
    }
    expect(mapper.writeValueAsString(new Point(0, 1))).toBe('{"y":1}');
  });
});

describe('an inclusion rule', () => {
  it('may be a function of the value and its owner', () => {
    class Offer {
      @JsonProperty(t.int) @JsonInclude((price, offer) => price < offer.usual) price;
      usual = 10;
    }
    const offers = [5, 10].map((price) => Object.assign(new Offer(), { price }));
    expect(mapper.writeValueAsString(offers)).toBe('[{"price":5},{}]');
  });

  it('has its exception reported with the path', () => {
    const include = () => JSON.parse('');
    expect(issuesOf(() => mapper.toPlain({ a: 1 }, { include, type: t.object({ a: t.int }) }))).toEqual([
      'exception /a',
    ]);
  });

  it('leaves the items of lists and the entries of maps alone', () => {
    const type = t.object({ a: t.array(t.any), b: t.record(t.any), c: t.any });
    const value = { a: [null], b: { key: null }, c: { key: null } };
    expect(mapper.toPlain(value, { include: 'non-null', type })).toEqual(value);
  });

  it('as an option, reaches plain objects of no declared type', () => {
    expect(mapper.toPlain({ a: null, b: [{ c: null }] }, { include: 'non-null' })).toEqual({ b: [{}] });
  });

  it('on a class, reaches subclasses but not the classes held', () => {
    class Inner {
      value = null;
    }
    @JsonInclude('non-null')
    class Parent {
      inner = new Inner();
    }
    class Child extends Parent {
      own = null;
    }
    expect(mapper.toPlain(new Child())).toEqual({ inner: { value: null } });
  });

  it('leaves out a null that the type would refuse', () => {
    expect(mapper.toPlain({ a: null }, { include: 'non-null', type: t.object({ a: String }) })).toEqual({});
  });
});
