import {
  JsonAfterRead,
  JsonAnySetter,
  JsonBuilder,
  JsonCreator,
  JsonDeserialize,
  JsonIdentityInfo,
  JsonMerge,
  JsonProperty,
  JsonSetter,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../../testing/failures.ts';

const ById = () => JsonIdentityInfo({ generator: 'property' });

@ById()
class Item {
  @JsonProperty(t.int) id;
  @JsonProperty(t.array(() => Item)) links = [];
}

@ById()
@JsonCreator(['id', 'next'])
class Link {
  @JsonProperty(t.int) id;
  @JsonProperty(t.optional(() => Link)) next;
  constructor(id, next) {
    Object.freeze(Object.assign(this, { id, next }));
  }
}

const mapper = new ObjectMapper();

/** Reads `early`, which refers to the item 1, before that item. */
const readBefore = (early, type) => mapper.readValue(`[${early},{"id":1}]`, t.tuple(type, Item));

describe('a forward reference', () => {
  @JsonCreator(['item'])
  class Made {
    @JsonProperty(Item) item;
    constructor(item) {
      this.item = item instanceof Item && item;
    }
  }
  @JsonBuilder({ builder: () => ({ item: (item) => ({ build: () => new Built(item) }), build() {} }) })
  class Built {
    @JsonProperty(Item) item;
    constructor(item) {
      this.item = item instanceof Item && item;
    }
  }
  @JsonCreator({ delegate: t.array(Item) })
  class Delegating {
    constructor([item]) {
      this.item = item instanceof Item && item;
    }
  }
  class Setting {
    @JsonSetter('item', Item) take(item) {
      this.item = item instanceof Item && item;
    }
  }
  class Open {
    @JsonAnySetter(Item) rest = new Map();
  }
  class Flat {
    @JsonProperty(Made) @JsonUnwrapped() made;
  }
  class Merging {
    @JsonProperty(t.array(Item)) @JsonMerge() items = [];
  }
  const item = (value) => value.item;

  it.each([
    ['a field', '{"item":1}', t.object({ item: Item }), item],
    ['a setter', '{"item":1}', Setting, item],
    ['a creator', '{"item":1}', Made, item],
    ['a builder', '{"item":1}', Built, item],
    ['a delegating creator', '[1]', Delegating, item],
    ['a codec', '1', t.codec(Item, { read: (held) => ({ item: held }), write: item }), item],
    ['an unwrapped member', '{"item":1}', Flat, ({ made }) => made.item],
    ['an any-setter', '{"a":1}', Open, ({ rest }) => rest.get('a')],
    ['a merged list', '{"items":[1]}', Merging, ({ items }) => items[0]],
    ['a set', '[1,1]', t.set(Item), (set) => set.size === 1 && [...set][0]],
    ['lists in a map', '{"a":[[1]]}', t.map(String, t.array(t.array(Item))), (map) => map.get('a')[0][0]],
    ['a record of creators', '{"a":{"item":1}}', t.record(t.nullable(Made)), ({ a }) => a.item],
    ['a union', '{"item":1}', t.union(t.object({ other: t.int }), Made), item],
    ['embedded JSON', '"[1]"', t.embedded(t.array(Item)), ([held]) => held],
  ])('reaches %s', (_name, early, type, pick) => {
    const [holder, target] = readBefore(early, type);
    expect(target).toBeInstanceOf(Item);
    expect(pick(holder)).toBe(target);
  });

  it('keeps the order of a list and of a map', () => {
    const [list] = readBefore('[{"id":2},1,{"id":3}]', t.array(Item));
    const [map] = readBefore('{"a":1,"b":{"id":2}}', t.map(String, Item));
    expect([list.map(({ id }) => id), [...map.keys()]]).toEqual([
      [2, 1, 3],
      ['a', 'b'],
    ]);
  });

  it('is in place when @JsonAfterRead runs', () => {
    class Checked extends Item {
      @JsonAfterRead() sum() {
        this.total = this.links[0].links[0].id;
      }
    }
    const [checked] = mapper.readValue(
      '[{"id":1,"links":[2]},{"id":2,"links":[3]},{"id":3}]',
      t.tuple(Checked, Item, Item),
    );
    expect(checked.total).toBe(3);
  });

  it("has a late creator's exception reported at its place", () => {
    @JsonCreator([{ name: 'item', type: Item }])
    class Picky {
      constructor(_item) {
        throw new Error('refused');
      }
    }
    expect(issuesOf(() => readBefore('{"item":1}', Picky))).toEqual(['exception /0']);
  });

  it('is refused to a deserializer, which cannot wait', () => {
    @JsonDeserialize({ using: (_input, context) => context.read(Item) })
    class Eager {}
    expect(issuesOf(() => readBefore('1', Eager))).toEqual(['unresolved /0']);
  });

  it('is resolved in an update, which an unknown id leaves undone', () => {
    const target = mapper.updateValue(new Item(), '{"id":1,"links":[1,2,{"id":2}]}');
    expect(target.links.map((link) => [link === target, link.id])).toEqual([
      [true, 1],
      [false, 2],
      [false, 2],
    ]);
    expect(issuesOf(() => mapper.updateValue(target, '{"id":5,"links":[9]}'))).toEqual(['unresolved /links/0']);
    expect([target.id, target.links.length]).toEqual([1, 3]);
  });

  it('does not let a bare id pass for an update', () => {
    expect(() => mapper.updateValue(new Item(), '1')).toThrow(MappingError);
  });

  it('gives any graph back', () => {
    const graphs = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 8 });
    const check = (graph) => {
      const edges = graph.map((links) => links.map((link) => link % graph.length));
      const items = mapper.fromPlain(
        edges.map((links, id) => ({ id, links })),
        t.array(Item),
      );
      for (const all of [items, mapper.readValue(mapper.writeValueAsString(items), t.array(Item))])
        expect(all.map(({ links }) => links.map((link) => all.indexOf(link)))).toEqual(edges);
    };
    fc.assert(fc.property(graphs, check), { seed: 1, numRuns: 100 });
  });
});

describe('creators that wait for each other', () => {
  it('are run in the order that their references need, however long the chain', () => {
    const length = 20_000;
    const plain = Array.from({ length }, (_, id) => ({ id, next: id + 1 < length ? id + 1 : undefined }));
    const links = mapper.fromPlain(plain, t.array(Link));
    expect(links.every((link, index) => link.next === links[index + 1])).toBe(true);
  });

  it.each(['[{"id":1,"next":1}]', '[{"id":1,"next":2},{"id":2,"next":1}]', '[{"id":1,"next":{"id":2,"next":1}}]'])(
    'cannot close the cycle %s',
    (text) => {
      const { issues } = failureOf(MappingError, () => mapper.readValue(text, t.array(Link)));
      expect(issues[0]).toMatchObject({
        code: 'cycle',
        message: expect.stringMatching(/only of creator arguments.*as a field/),
      });
    },
  );

  it('blame only the references that are part of the cycle', () => {
    expect(issuesOf(() => mapper.readValue('[{"id":1,"next":1},{"id":2,"next":3},{"id":3}]', t.array(Link)))).toEqual([
      'cycle /0/next',
    ]);
  });

  it('close a cycle that has one field in it', () => {
    @ById()
    @JsonCreator(['id', 'lead'])
    class Team {
      @JsonProperty(t.int) id;
      @JsonProperty(() => Person) lead;
      constructor(id, lead) {
        Object.freeze(Object.assign(this, { id, lead }));
      }
    }
    @ById()
    class Person {
      @JsonProperty(t.int) id;
      @JsonProperty(Team) team;
    }
    const team = mapper.readValue('{"id":1,"lead":{"id":1,"team":1}}', Team);
    const person = mapper.readValue('{"id":1,"team":{"id":1,"lead":1}}', Person);
    expect([team.lead.team === team, person.team.lead === person]).toEqual([true, true]);
  });
});
