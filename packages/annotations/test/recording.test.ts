import {
  createDecorator,
  JsonAlias,
  JsonCreator,
  JsonProperty,
  JsonRootName,
  metadata,
  t,
} from '@mapwright/annotations';
import { describe, expect, it, vi } from 'vitest';

const placesIn = (type) =>
  metadata
    .annotationsOf(type)
    .map(({ decorator, target, key = '' }) => `${decorator} ${target} ${key}`.trim())
    .sort();

describe('decorators', () => {
  it('record where they stand, alike in both dialects', () => {
    @JsonRootName('user')
    class User {
      @JsonProperty(String) @JsonAlias('login') name;
      @JsonProperty(t.int)
      get age() {
        return 1;
      }
      @JsonCreator(['name'])
      static of() {}
    }
    expect(placesIn(User)).toEqual([
      'JsonAlias member name',
      'JsonCreator static of',
      'JsonProperty member age',
      'JsonProperty member name',
      'JsonRootName class',
    ]);
  });

  it('leave the class and its instances as they are, and call no thunk', () => {
    const thunk = vi.fn();
    @JsonRootName('box')
    class Box {
      @JsonProperty(thunk) content = 1;
    }
    expect(Box.name).toBe('Box');
    expect(Reflect.ownKeys(Box.prototype)).toEqual(['constructor']);
    expect(Reflect.ownKeys(new Box())).toEqual(['content']);
    expect(new Box().content).toBe(1);
    expect(thunk).not.toHaveBeenCalled();
  });

  it("keep a class's records apart from its parent's and its siblings'", () => {
    class Parent {
      @JsonProperty(t.int) a;
    }
    class Child extends Parent {
      @JsonProperty(t.int) b;
    }
    class Bare extends Parent {}
    expect([Parent, Child, Bare].map(placesIn)).toEqual([['JsonProperty member a'], ['JsonProperty member b'], []]);
  });

  it('are seen by another copy of the package', async () => {
    class Shared {
      @JsonProperty(t.int) id;
    }
    vi.resetModules();
    const copy = await import('@mapwright/annotations');
    expect(copy.metadata).not.toBe(metadata);
    expect(copy.metadata.annotationsOf(Shared)).toHaveLength(1);
    expect(copy.metadata.revision).toBe(metadata.revision);
  });

  it("may be an add-on's own, and raise the store's revision once the class is in use", () => {
    const Sensitive = () => createDecorator('Sensitive', ['member'], { 'acme.sensitive': true });
    const { revision } = metadata;
    class Card {
      @Sensitive() number;
    }
    expect(metadata.annotationsOf(Card)).toMatchObject([{ key: 'number', traits: { 'acme.sensitive': true } }]);
    expect(metadata.revision).toBe(revision);
    Sensitive()(Card.prototype, 'holder');
    expect(metadata.revision).toBeGreaterThan(revision);
  });
});

describe('@JsonProperty', () => {
  it.each([
    [[], {}],
    [['wire'], { name: 'wire' }],
    [[t.int], { type: t.int }],
    [[Date, { name: 'wire', required: true }], { name: 'wire', type: Date, required: true }],
    [['wire', { type: t.int, description: 'text' }], { name: 'wire', type: t.int, description: 'text' }],
    [[{ type: t.int, access: 'read-only' }], { type: t.int, access: 'read-only' }],
    [[undefined, { name: 'wire' }], { name: 'wire' }],
  ])('takes a name, a type or options first (%#)', (args, traits) => {
    class Holder {
      @JsonProperty(...args) value;
    }
    expect(metadata.annotationsOf(Holder)[0].traits).toEqual({ ...traits, role: 'property' });
  });
});
