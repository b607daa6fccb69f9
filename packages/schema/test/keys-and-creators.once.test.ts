import {
  JsonCreator,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonIgnoreProperties,
  JsonProperty,
  t,
} from '@mapwright/annotations';
import { toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, terse } from './shorthand.ts';
import { expectReads, expectWrites } from './validators.ts';

describe('a record with only so many keys', () => {
  const keys = t.literal('en', 'de');

  it('requires them all', () => {
    const documents = { good: [{ en: 1, de: 2 }], bad: [{ en: 1 }, { en: 1, de: 2, fr: 3 }, { en: 1, de: 'a' }] };
    expectReads(t.record(t.int, { keys }), documents);
    expectWrites(t.record(t.int, { keys }), documents);
    expect(terse(t.record(t.int, { keys })).required).toEqual(['en', 'de']);
  });

  it('requires none if its values are optional, or it is a map', () => {
    expectReads(t.record(t.optional(t.int), { keys }), { good: [{}, { en: 1 }], bad: [{ fr: 1 }] });
    expectReads(t.map(keys, t.int), { good: [{}] });
  });

  it("takes an enum's names and aliases", () => {
    const named = t.enum({ One: 1, Two: 2 }, { byName: true, aliases: { uno: 1 } });
    expectReads(t.record(t.int, { keys: named }), {
      good: [
        { One: 1, Two: 2 },
        { uno: 1, Two: 2 },
      ],
      bad: [{ Two: 2 }],
    });
  });

  it('does not require one that may be closed', () => {
    class Page {
      @JsonProperty(t.record(t.int, { keys })) @JsonIgnoreProperties(['de']) counts;
    }
    expectReads(Page, { good: [{ counts: { en: 1 } }] });
    expectReads(t.record(t.int, { keys }), { good: [{ en: 1 }] }, { except: ['de'] });
  });
});

describe('a class with several creators', () => {
  @JsonCreator(['host'])
  class Server {
    @JsonProperty(String) host: string;
    constructor(host) {
      this.host = host;
    }
    @JsonCreator({ delegate: String })
    static at(host) {
      return new Server(host);
    }
  }

  it('is read from the input of each, and written as an object', () => {
    expectReads(Server, { good: ['a', { host: 'a' }], bad: [{}, ['a']] });
    expectWrites(Server, { good: [new Server('a')], bad: ['a'] });
    expect(Object.keys(toOpenApiComponents([Server]).schemas)).toEqual(['AnyServer', 'Server']);
  });
});

describe('@JsonIdentityReference', () => {
  @JsonIdentityInfo({ generator: 'property' })
  class Author {
    @JsonProperty(t.int) id = 1;
  }
  @JsonIdentityInfo({ generator: 'sequence' })
  class Tag {
    @JsonProperty(String) name = 'a';
  }
  class Post {
    @JsonProperty(Tag) first = new Tag();
    @JsonProperty(Author) @JsonIdentityReference() author = new Author();
    @JsonProperty(t.array(Tag)) @JsonIdentityReference() tags: Tag[] = [];
  }

  it('is not required where its id may be hidden', () => {
    expectWrites(Post, { good: [new Post()] }, { except: ['**.id'] });
  });

  it('is written as an id, which is no component, and read as an id or an object', () => {
    const first = new Tag();
    const written = { first: { '@id': 1, name: 'a' }, author: 1, tags: [1] };
    expectWrites(Post, { good: [make(Post, { first, tags: [first] })], bad: [{ ...written, author: { id: 1 } }] });
    expectReads(
      Post,
      { good: [written, { author: { id: 2 } }], bad: [{ author: [] }] },
      { resolveId: () => new Author() },
    );
    expect(Object.keys(toOpenApiComponents([Post], { direction: 'write' }).schemas)).toEqual(['Post', 'Tag']);
  });
});
