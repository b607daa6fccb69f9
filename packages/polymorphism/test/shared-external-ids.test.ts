import { annotate, JsonFilter, JsonIgnore, JsonProperty, JsonPropertyOrder, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { make, REX, TOM, zoo } from './zoo.ts';

const mapper = new ObjectMapper();
const external = { include: 'external-property', property: 'kind' };
const { Animal, rex, tom } = zoo(external);

function change(names, more = {}) {
  const properties = Object.fromEntries(names.map((name) => [name, JsonProperty(t.nullable(Animal))]));
  return annotate(class Change {}, { properties: { ...properties, ...more } });
}

const each = (names, value) => Object.fromEntries(names.map((name) => [name, value]));

describe.each([[['a', 'b']], [['a', 'b', 'c']]])('the properties %j with one external id', (names) => {
  const Change = change(names);
  const dogs = make(Change, each(names, rex));

  it('all bind by it, and it is written once', () => {
    expectRoundTrip(mapper, Change, dogs, { ...each(names, REX), kind: 'dog' });
    expectRoundTrip(mapper, t.object(each(names, Animal)), each(names, tom), { ...each(names, TOM), kind: 'cat' });
  });

  it.each(names)('have it written for %s alone', (name) => {
    const none = each(names, null);
    expectRoundTrip(mapper, Change, make(Change, { ...none, [name]: tom }), { ...none, [name]: TOM, kind: 'cat' });
    expect(mapper.toPlain(dogs, { only: [name] })).toEqual({ [name]: REX, kind: 'dog' });
  });

  it('have none when all are null or closed', () => {
    expectRoundTrip(mapper, Change, make(Change, each(names, null)), each(names, null));
    expect(mapper.toPlain(dogs, { except: names })).toEqual({});
  });

  it('are refused when they are of different subtypes', () => {
    const run = () => mapper.writeValueAsString(make(Change, { ...dogs, b: tom }));
    expect(issuesOf(run)).toEqual(['invalid-value /kind']);
    expect(failureOf(MappingError, run).message).toMatch(/a and b.* share this type id/);
  });

  it("share it with the owner's member", () => {
    const Owning = change(names, { kind: JsonProperty(String) });
    const owning = make(Owning, { ...dogs, kind: 'dog' });
    expectRoundTrip(mapper, Owning, owning, { ...each(names, REX), kind: 'dog' });
    expect(mapper.toPlain(make(Owning, { ...owning, b: null, kind: 'cat' }), { only: ['a'] }).kind).toBe('dog');
    expect(mapper.toPlain(owning, { except: [...names, 'kind'] })).toEqual({});
  });
});

describe('an external id for two properties', () => {
  it('may come first, and be looked up in a table for each', () => {
    const Result = oneOf({ cat: t.int, dog: t.int }, external);
    const Call = annotate(change(['a'], { b: JsonProperty(Result) }), { class: JsonPropertyOrder(['kind']) });
    expectRoundTrip(mapper, Call, make(Call, { a: rex, b: 1 }), { kind: 'dog', a: REX, b: 1 });
  });

  it('owes nothing to one that is ignored', () => {
    const Change = change(['a'], { b: [JsonProperty(Animal), JsonIgnore()] });
    expect(mapper.toPlain(make(Change, { a: rex, b: tom }))).toEqual({ a: REX, kind: 'dog' });
  });

  it('is closed when a filter closes both', () => {
    const Change = annotate(change(['a', 'b']), { class: JsonFilter('f') });
    const written = (f) => mapper.toPlain(make(Change, { a: rex, b: rex }), { filters: { f } });
    expect(written(({ name }) => name === 'b')).toEqual({ b: REX, kind: 'dog' });
    expect(written(() => false)).toEqual({});
  });
});
