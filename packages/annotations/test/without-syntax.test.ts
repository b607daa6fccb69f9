import {
  annotate,
  compose,
  JsonAlias,
  JsonCreator,
  JsonIgnore,
  JsonProperty,
  JsonRootName,
  metadata,
  mixIn,
  t,
} from '@mapwright/annotations';
import { describe, expect, it } from 'vitest';

const recordsOf = (type) =>
  metadata.annotationsOf(type).map(({ decorator, target, key, traits }) => ({ decorator, target, key, traits }));

@JsonRootName('root')
class Written {
  @JsonProperty(t.int) @JsonAlias('a') @JsonAlias('b') id;
}
const spec = { class: JsonRootName('root'), properties: { id: [JsonProperty(t.int), JsonAlias('a'), JsonAlias('b')] } };

describe('annotate', () => {
  it('records what decorator syntax does, and returns the class', () => {
    class Plain {}
    expect(annotate(Plain, spec)).toBe(Plain);
    expect(recordsOf(Plain)).toEqual(recordsOf(Written));
  });

  it('reaches static members', () => {
    const annotated = annotate(class {}, { statics: { of: JsonCreator('object') } });
    expect(recordsOf(annotated)).toMatchObject([{ target: 'static', key: 'of' }]);
  });

  it('adds to what a class has, and not to its parent', () => {
    class Child extends Written {
      @JsonProperty(t.int) first;
    }
    annotate(Child, { properties: { second: JsonProperty(t.int) } });
    expect(recordsOf(Child).map(({ key }) => key)).toEqual(['first', 'second']);
    expect(recordsOf(Written)).toHaveLength(4);
  });

  it('records on a constructor function whose prototype was replaced, and not on Object', () => {
    function Old() {}
    Old.prototype = { greet() {} };
    annotate(Old, { properties: { id: JsonProperty(t.int) } });
    expect([Old, Object].map((type) => recordsOf(type).length)).toEqual([1, 0]);
  });

  it('says where members go if a spec has them at its top', () => {
    expect(() => annotate(class {}, { id: JsonProperty(t.int) })).toThrow('members go under properties');
  });

  it('refuses a decorator that was not called, which would hide nothing in silence', () => {
    expect(() => annotate(class {}, { properties: { password: JsonIgnore } })).toThrow('JsonIgnore()');
  });
});

describe('mixIn', () => {
  it('leaves its target without records', () => {
    class Foreign {}
    expect(recordsOf(mixIn(Foreign, spec).source)).toEqual(recordsOf(Written));
    expect(mixIn(Foreign, Written)).toEqual({ target: Foreign, source: Written });
    expect(recordsOf(Foreign)).toEqual([]);
  });
});

describe('compose', () => {
  it('applies decorators as if written one above the other', () => {
    const Id = compose(JsonProperty(t.int), compose(JsonAlias('a'), JsonAlias('b')), compose());
    const Root = compose(JsonRootName('root'));
    @Root
    class Composed {
      @Id id;
    }
    expect(recordsOf(Composed)).toEqual(recordsOf(Written));
  });

  it("gives another library's decorator its arguments", () => {
    const keys = [];
    const Logged = compose((_, context) => keys.push(context.name ?? context));
    class Holder {
      @Logged id = 1;
    }
    expect([keys, new Holder().id]).toEqual([['id'], 1]);
  });
});
