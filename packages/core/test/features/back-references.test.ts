import {
  annotate,
  JsonAfterRead,
  JsonBackReference,
  JsonCreator,
  JsonManagedReference,
  JsonMerge,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, mistakesOf } from '../../../../testing/failures.ts';

class Child {
  @JsonProperty(String) name = '';
  @JsonBackReference() parent;
  @JsonBackReference('pet') keeper;
}

class Parent {
  @JsonProperty(t.array(t.nullable(Child))) @JsonManagedReference() @JsonMerge() children = [];
  @JsonProperty(t.optional(Child)) @JsonManagedReference('pet') pet;
}

const mapper = new ObjectMapper({ unknownProperties: 'fail' });
const managing = (type, ...more) =>
  annotate(class Owner {}, { properties: { held: [JsonProperty(type), JsonManagedReference(), ...more] } });

describe('managed and back references', () => {
  it('give each child its parent, by the name of the link, and are not written', () => {
    const text = '{"children":[{"name":"a"},null],"pet":{"name":"b"}}';
    const parent = mapper.readValue(text, Parent);
    const { children, pet } = parent;
    expect([children[0].parent === parent, children[0].keeper, pet.keeper === parent, pet.parent]).toEqual([
      true,
      undefined,
      true,
      undefined,
    ]);
    expect(mapper.writeValueAsString(parent)).toBe(text);
  });

  it('take no parent from input, and need none', () => {
    expect(mapper.readValue('{"parent":{"children":[]}}', Child).parent).toBeUndefined();
  });

  it.each([
    ['a set', t.set(Child), '[{}]', (set) => [...set][0]],
    ['a map', t.map(String, Child), '{"a":{}}', (map) => map.get('a')],
    ['lists in a record', t.record(t.array(Child)), '{"a":[{}]}', ({ a }) => a[0]],
    ['a union', t.array(t.union(String, Child)), '["a",{}]', (list) => list[1]],
  ])('reach the children in %s', (_name, type, text, pick) => {
    const owner = mapper.readValue(`{"held":${text}}`, managing(type));
    expect(pick(owner.held).parent).toBe(owner);
  });

  it('reach an unwrapped child', () => {
    const owner = mapper.readValue('{"name":"a"}', managing(Child, JsonUnwrapped()));
    expect(owner.held.parent).toBe(owner);
  });

  it('link a frozen parent that its creator made, at each level of a tree', () => {
    @JsonCreator(['branches'])
    class Tree {
      #up;
      @JsonProperty(t.array(() => Tree)) @JsonManagedReference() branches;
      constructor(branches) {
        this.branches = branches;
        Object.freeze(this);
      }
      @JsonBackReference() get up() {
        return this.#up;
      }
      set up(tree) {
        this.#up = tree;
      }
    }
    const root = mapper.readValue('{"branches":[{"branches":[{"branches":[]}]}]}', Tree);
    expect(root.branches[0].branches[0].up.up).toBe(root);
  });

  it('link the children that an update adds', () => {
    const parent = mapper.updateValue(mapper.readValue('{"children":[{}]}', Parent), '{"children":[{}],"pet":{}}');
    expect([...parent.children.map((child) => child.parent === parent), parent.pet.keeper === parent]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('are not set on the old children by an update that is refused', () => {
    class Strict extends Parent {
      @JsonAfterRead() check() {
        throw new Error('refused');
      }
    }
    const parent = Object.assign(new Strict(), { children: [new Child()] });
    failureOf(MappingError, () => mapper.updateValue(parent, '{}'));
    expect(parent.children[0].parent).toBeUndefined();
  });

  it("are set before the child's @JsonAfterRead", () => {
    class Aware extends Child {
      @JsonAfterRead() note() {
        this.linked = this.parent !== undefined;
      }
    }
    expect(mapper.readValue('{"held":{}}', managing(Aware)).held.linked).toBe(true);
  });

  it('are a mistake without their other side', () => {
    class Orphan {}
    expect(mistakesOf(() => mapper.readerFor(managing(Orphan))).join()).toMatch(/@JsonBackReference\(\) in Orphan/);
  });
});
