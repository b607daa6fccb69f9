import { annotate, JsonProperty, t } from '@mapwright/annotations';
import { MapperError, ObjectMapper } from '@mapwright/core';
import { Binary, Decimal128, Long, ObjectId, Timestamp, UUID } from 'bson';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { observable } from 'mobx';
import mongoose from 'mongoose';
import { Temporal } from 'temporal-polyfill';
import { expect, it } from 'vitest';

class Tags extends Map {}
class Flags extends Set {}
class Row extends Array {}
class Day extends Date {}
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  toString() {
    return `${this.#value}`;
  }
}
class Point {
  x = 0;
}
class Failure extends Error {
  code = 1;
}
const Note = mongoose.model('Note', new mongoose.Schema({ count: Number }));

const contents = (value) => JSON.stringify([...value]);
const json = (value) => JSON.stringify(value);

/** Each makes a value from a number, and says what it holds in a way that owes nothing to the mapper. */
const KINDS = {
  Map: [(n) => new Map([['a', n]]), contents],
  Set: [(n) => new Set([n]), contents],
  Tags: [(n) => new Tags([['a', n]]), contents],
  Flags: [(n) => new Flags([n]), contents],
  Row: [(n) => Row.of(n), contents],
  Date: [(n) => new Date(n), Number],
  Day: [(n) => new Day(n), Number],
  URL: [(n) => new URL(`https://example.org/${n}`), String],
  Buffer: [(n) => Buffer.from([n]), contents],
  Float64Array: [(n) => Float64Array.of(n), contents],
  ArrayBuffer: [(n) => Uint8Array.of(n).buffer, (value) => contents(new Uint8Array(value))],
  RegExp: [(n) => new RegExp(`${n}`), String],
  Error: [(n) => new Error(`${n}`), String],
  Failure: [(n) => new Failure(`${n}`), String],
  URLSearchParams: [(n) => new URLSearchParams({ a: `${n}` }), String],
  Headers: [(n) => new Headers({ a: `${n}` }), contents],
  Locale: [(n) => new Intl.Locale(`en-x-${n}`), String],
  Secret: [(n) => new Secret(n), String],
  Point: [(n) => Object.assign(new Point(), { x: n }), json],
  Decimal: [(n) => new Decimal(n), String],
  ObjectId: [(n) => ObjectId.createFromTime(n), String],
  Long: [(n) => Long.fromInt(n), String],
  Timestamp: [(n) => new Timestamp({ t: n, i: 1 }), String],
  Decimal128: [(n) => Decimal128.fromString(`${n}`), String],
  UUID: [(n) => new UUID(Buffer.alloc(16, n)), String],
  Binary: [(n) => new Binary(Buffer.from([n])), json],
  Duration: [(n) => Temporal.Duration.from({ seconds: n }), String],
  Instant: [(n) => Temporal.Instant.fromEpochMilliseconds(n), String],
  ObservableMap: [(n) => observable.map({ a: n }), contents],
  ObservableSet: [(n) => observable.set([n]), contents],
  Document: [(n) => new Note({ count: n }), json],
};

const generic = (value) => t.generic(value.constructor, ...('get' in value ? [String, t.any] : [t.any]));
const declaring = (type) => annotate(class {}, { properties: { value: JsonProperty(type) } });

/** Each gives the class of a holder, and how the value goes into it and comes out. */
const PLACES = {
  declared: (value) => [declaring(value.constructor)],
  generic: (value) => [declaring(generic(value))],
  'in a list': (value) => [declaring(t.array(value.constructor)), (one) => [one], ([one]) => one],
  'in a union': (value) => [declaring(t.union(t.boolean, value.constructor))],
  'auto-detected': (_value, make) => [
    class {
      value = make(0);
    },
  ],
};

const mapper = new ObjectMapper();
const WAYS = {
  text: (holder, type) => mapper.readValue(mapper.writeValueAsString(holder), type),
  plain: (holder, type) => mapper.fromPlain(mapper.toPlain(holder), type),
  row: (holder, type) => mapper.fromPlain({ ...holder }, type),
  update: (holder, type) => mapper.updateValue(new type(), mapper.writeValueAsString(holder)),
};

it('gives back an equal value or one of our errors, whatever the class', () => {
  const pick = (table) => fc.constantFrom(...Object.keys(table));
  const whole = new Set();
  const property = fc.property(
    pick(KINDS),
    pick(PLACES),
    pick(WAYS),
    fc.integer({ min: 1, max: 200 }),
    (kind, place, way, n) => {
      const [make, show] = KINDS[kind];
      const value = make(n);
      const [type, wrap = (one) => one, unwrap = wrap] = PLACES[place](value, make);
      let copy: object;
      try {
        copy = unwrap(WAYS[way](Object.assign(new type(), { value: wrap(value) }), type).value);
      } catch (error) {
        if (error instanceof MapperError) return;
        throw error;
      }
      expect([copy.constructor, show(copy)]).toEqual([value.constructor, show(value)]);
      whole.add(kind);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 2500 });
  expect([...whole]).toEqual(
    expect.arrayContaining(['Tags', 'Row', 'Day', 'Buffer', 'Point', 'Long', 'ObservableMap']),
  );
});
