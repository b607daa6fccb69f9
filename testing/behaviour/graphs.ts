import { JsonBackReference, JsonIdentityInfo, JsonManagedReference, JsonProperty, t } from '@mapwright/annotations';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

@JsonIdentityInfo({ generator: 'property' })
class Person {
  @JsonProperty(t.int) id;
  @JsonProperty(t.array(() => Person)) knows = [];
}
const People = t.object({ all: t.array(Person) });

export function graphs({ expectWritten, read, write }: Calls): void {
  it('writes an object once, and then its id', () => {
    const [ada, bo] = [make(Person, { id: 1 }), make(Person, { id: 2 })];
    ada.knows = [bo];
    bo.knows = [ada, bo];
    const document = { id: 1, knows: [{ id: 2, knows: [1, 2] }] };
    expectWritten(ada, document);
    const back = read(document, Person);
    expect(back.knows[0].knows[0]).toBe(back);
  });

  it('generates ids', () => {
    @JsonIdentityInfo()
    class Link {
      @JsonProperty(() => Link) next = this;
    }
    expectWritten(new Link(), { '@id': 1, next: 1 });
    const link = read({ '@id': 1, next: 1 }, Link);
    expect(link.next).toBe(link);
  });

  it('resolves a reference that comes before its object', () => {
    const { all } = read({ all: [{ id: 1, knows: [2] }, { id: 2 }] }, People);
    expect(all[0].knows[0]).toBe(all[1]);
  });

  it('refuses an id that no object has, or that two have', () => {
    expect(issuesOf(() => read({ id: 1, knows: [9] }, Person))).toEqual(['unresolved /knows/0']);
    expect(issuesOf(() => read({ all: [{ id: 1 }, { id: 1 }] }, People))).toEqual(['duplicate /all/1/id']);
  });

  it('links children back to their parent', () => {
    class Child {
      @JsonProperty(String) name;
      @JsonBackReference() parent;
    }
    class Parent {
      @JsonProperty(t.array(Child)) @JsonManagedReference() children;
    }
    const parent = read({ children: [{ name: 'a' }] }, Parent);
    expect(parent.children[0].parent).toBe(parent);
    expectWritten(parent, { children: [{ name: 'a' }] });
  });

  it('refuses a cycle without identity', () => {
    const loop = { self: {} };
    loop.self = loop;
    expect(issuesOf(() => write(loop))).toEqual(['cycle /self']);
  });
}
