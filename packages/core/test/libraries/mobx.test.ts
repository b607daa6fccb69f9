import { JsonIgnore, JsonMerge, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { autorun, configure, isObservable, makeAutoObservable, ObservableMap, observable } from 'mobx';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

configure({ enforceActions: 'never' });

class Item {
  @JsonProperty(t.int) count = 1;
  @JsonIgnore() secret = 's';
}

class Store {
  @JsonProperty(String) title = 'old';
  @JsonProperty(t.map(String, t.int)) @JsonMerge() stock = new Map([['a', 1]]);
  @JsonProperty(t.set(String)) tags = new Set(['x']);
  @JsonProperty(t.array(t.int)) list = [1];
  @JsonProperty(t.record(t.int)) notes = { n: 1 };

  constructor() {
    makeAutoObservable(this);
  }
}

const mapper = new ObjectMapper();
const FRESH = '{"title":"old","stock":{"a":1},"tags":["x"],"list":[1],"notes":{"n":1}}';

describe("MobX's observables", () => {
  it('are written as the maps and lists that they are', () => {
    expect(mapper.writeValueAsString(new Store())).toBe(FRESH);
  });

  it('keep their entries when input is merged into them', () => {
    for (const store of [
      mapper.readValue('{"stock":{"b":2}}', Store),
      mapper.updateValue(new Store(), '{"stock":{"b":2}}'),
    ]) {
      expect([isObservable(store.stock), ...store.stock]).toEqual([true, ['a', 1], ['b', 2]]);
    }
  });

  it('are as they were, and still watched, after a refused patch', () => {
    const store = new Store();
    const check = () => {
      throw new Error('no');
    };
    const patch = '{"title":"new","stock":{"a":null,"b":2},"tags":["y"],"list":[],"notes":{"n":2,"m":3}}';
    expect(issuesOf(() => mapper.mergePatch(store, patch, { check }))).toEqual(['exception']);
    expect(mapper.writeValueAsString(store)).toBe(FRESH);

    const seen = [];
    const stop = autorun(() => seen.push(store.notes.n));
    mapper.mergePatch(store, patch);
    stop();
    expect(seen).toEqual([1, 2]);
    expect(mapper.writeValueAsString(store)).toBe(
      '{"title":"new","stock":{"b":2},"tags":["y"],"list":[],"notes":{"n":2,"m":3}}',
    );
  });

  it('are made where they are declared', () => {
    const map = mapper.readValue('{"a":{"count":2}}', t.generic(ObservableMap, String, Item));
    expect([map instanceof ObservableMap, map.get('a').count]).toEqual([true, 2]);
  });

  it('show nothing that their contents hide', () => {
    const text = mapper.writeValueAsString([observable.map({ a: new Item() }), observable.set([new Item()])]);
    expect(text).toBe('[[["a",{"count":1}]],[{"count":1}]]');
  });

  it('bind as plain input', () => {
    const input = { stock: observable.map({ name_: 5 }), tags: observable.set(['z']) };
    const Plain = t.object({ stock: t.record(t.int), tags: t.array(String) });
    expect(mapper.fromPlain(input, Plain)).toEqual({ stock: { name_: 5 }, tags: ['z'] });
  });
});
